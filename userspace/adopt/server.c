// SPDX-License-Identifier: GPL-2.0
/*
 * The event loop of textlcd adopt's server (see protocol.h). It sleeps until the library notes a
 * change, takes a picture of the replica when one is due, and has output.c show it.
 */
#include <sys/random.h>
#include <unistd.h>

#include "advice.h"
#include "packet.h"
#include "plate-buttons.h"
#include "server.h"
#include "store.h"

/* How often it looks for a display, or its buttons, that have gone. */
#define RETRY_MS		1000
/* More than the socket holds. The limit keeps a flood of notes from holding up the display. */
#define MAX_NOTES_PER_TURN	1024

/* What the server polls. The list begins with the descriptors of server_wait()'s caller. */
enum { NOTES = CALLERS_FDS, DISPLAY_NODE, BUTTONS, WATCHED };

struct server {
	struct adoption adoption;
	struct textlcd_geometry geometry;
	struct store store;
	struct output output;
	int notes;	/* the socket on which they come */
	bool is_used;	/* the program has reached the replica */
	bool needs_buttons;
	int buttons;	/* the plate's input device, or -1 */
	long long retry_at;
};

static long long now_ms(void)
{
	return monotonic_us() / 1000;
}

static void listen_for_notes(struct server *server)
{
	struct adoption *adoption = &server->adoption;
	struct sockaddr_un address;
	unsigned long long number;

	if (getrandom(&number, sizeof(number), 0) < 0 ||
	    getrandom(adoption->token, sizeof(adoption->token), 0) < 0)
		fail("cannot get random numbers: %m");
	snprintf(adoption->socket_name, sizeof(adoption->socket_name), "textlcd-adopt/%016llx",
		 number);
	server->notes = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	if (server->notes < 0 || bind(server->notes, (struct sockaddr *)&address,
				      abstract_address(&address, adoption->socket_name)))
		fail("cannot make a local socket: %m");
}

/* Runs share a replica if they would make the same picture of it. A page is a run's own. */
static struct store open_store(const struct output *output, const struct textlcd_geometry *geometry)
{
	const char *display = basename(realpath(output->sysfs, NULL) ?: "");
	const char *name = format("%s-%dx%d-%d-%d-%d", display, geometry->columns, geometry->rows,
				  geometry->buffer_width, geometry->split,
				  output->program_rom - ROM_OF_DISPLAY);
	struct stat node;

	if (fstat(output->fd, &node))
		fail("%s: %m", device_path);
	return store_open(output->on_page ? NULL : name, &node);
}

/*
 * A run goes on where the last one stopped, unless something else has written to the display
 * since. Then the replica's old text must not come back, so it starts afresh.
 */
static void join_replica(struct server *server, const struct adopt_setup *setup)
{
	struct shared *shared = server->store.shared;
	unsigned int turn;
	bool is_stale;
	u32 showing;

	store_begin_turn(&server->store);
	showing = output_fingerprint(&server->output);
	is_stale = showing != NO_FINGERPRINT && shared->fingerprint != NO_FINGERPRINT &&
		   showing != shared->fingerprint && !store_has_other_users(&server->store);

	turn = shared_lock(shared);
	if (is_stale || !shared->is_set_up) {
		replica_init(&shared->replica, &setup->offer, &setup->geometry, setup->contrast);
		shared->fingerprint = showing;
		shared->is_set_up = true;
	}
	canvas_forget_knobs(&shared->replica.canvas);
	if (setup->starts_in_8bit)
		replica_power_on(&shared->replica);
	shared_unlock(shared, turn);
	store_end_turn(&server->store);
}

struct server *server_create(const struct adopt_setup *setup, const struct output *output)
{
	struct server *server = allocate(1, sizeof(*server));

	server->geometry = setup->geometry;
	server->output = *output;
	server->buttons = -1;
	server->store = open_store(output, &setup->geometry);
	join_replica(server, setup);

	server->adoption.offer = setup->offer;
	server->adoption.guards_registers = setup->guards_registers;
	server->adoption.replica_id = server->store.id;
	listen_for_notes(server);
	return server;
}

const struct adoption *server_adoption(const struct server *server)
{
	return &server->adoption;
}

static void read_buttons(struct server *server)
{
	int pressed = plate_buttons_read(server->buttons);

	server->store.shared->replica.plate.pressed = max(pressed, 0);
	if (pressed < 0) {
		close(server->buttons);
		server->buttons = -1;
	}
}

static bool open_buttons(struct server *server)
{
	server->buttons = plate_buttons_open(server->output.sysfs);
	if (server->buttons < 0)
		return false;
	read_buttons(server);
	return true;
}

static void hand_over_replica(struct server *server, const struct note *note, int reply_socket)
{
	int fd = store_share(&server->store);

	if (note->needs_buttons && !server->is_used) {
		server->needs_buttons = open_buttons(server);
		if (!server->needs_buttons)
			complain("the program cannot read the buttons: %m%s",
				 errno == EACCES ? "; the user must be in group input" : "");
	}
	server->is_used = true;
	packet_send(reply_socket, "", 1, fd, MSG_DONTWAIT);
	if (fd >= 0)
		close(fd);
}

/* NOTE_CHANGED has done its work by waking the server. */
static void take_notes(struct server *server)
{
	for (int i = 0; i < MAX_NOTES_PER_TURN; i++) {
		struct note note;
		int fd;
		ssize_t length = packet_receive(server->notes, &note, sizeof(note), &fd,
						MSG_DONTWAIT);
		bool is_ours = length == sizeof(note) &&
			       !memcmp(note.token, server->adoption.token, sizeof(note.token));

		if (length < 0)
			return;
		if (is_ours && note.kind == NOTE_NEEDS_REPLICA)
			hand_over_replica(server, &note, fd);
		else if (is_ours)
			advice_take_note(&note);
		if (fd >= 0)
			close(fd);
	}
}

enum urgency { IF_DUE, IF_CHANGED, ALWAYS };

/* Shows a picture, if @urgency calls for one. Returns when the next is due, or NEVER. */
static long long paint(struct server *server, enum urgency urgency)
{
	struct shared *shared = server->store.shared;
	struct canvas *canvas = &shared->replica.canvas;
	struct output *output = &server->output;
	struct picture picture;
	unsigned int turn;
	long long due_at;
	bool is_due;

	if (output->fd < 0 || !server->is_used)
		return NEVER;
	store_begin_turn(&server->store);
	turn = shared_lock(shared);
	if (urgency == IF_CHANGED)
		canvas_settle(canvas);
	due_at = canvas_due_at(canvas);
	is_due = urgency == ALWAYS || due_at <= canvas->now ||
		 (urgency == IF_CHANGED && due_at != NEVER);
	if (is_due) {
		if (urgency == ALWAYS || (output->on_page && !output->page_is_up))
			canvas_forget_taken(canvas);
		picture_take(&picture, canvas, &server->geometry);
		due_at = canvas_due_at(canvas);
	}
	shared_unlock(shared, turn);

	if (is_due) {
		output_show(output, &picture);
		shared->fingerprint = output_fingerprint(output);
	}
	store_end_turn(&server->store);
	return due_at;
}

static bool has_lost_something(const struct server *server)
{
	return server->output.fd < 0 || (server->needs_buttons && server->buttons < 0);
}

static void look_for_what_is_lost(struct server *server)
{
	if (server->output.fd < 0 && output_reopen(&server->output))
		paint(server, ALWAYS);
	if (server->needs_buttons && server->buttons < 0)
		open_buttons(server);
}

/* Does what is due. Returns how many milliseconds the server may then sleep, or -1 for ever. */
static int keep_up(struct server *server)
{
	long long due_at;

	if (has_lost_something(server) && now_ms() >= server->retry_at) {
		look_for_what_is_lost(server);
		server->retry_at = now_ms() + RETRY_MS;
	}
	due_at = paint(server, IF_DUE);
	/* Only the first change is noted, and a later one can bring a picture forward. */
	if (due_at != NEVER)
		return clamp(due_at - now_ms(), 0, PAUSE_MS);
	return has_lost_something(server) ? clamp(server->retry_at - now_ms(), 0, RETRY_MS) : -1;
}

void server_wait(struct server *server, struct pollfd callers[CALLERS_FDS])
{
	struct pollfd watched[WATCHED];
	bool has_event = false;

	memcpy(watched, callers, CALLERS_FDS * sizeof(*callers));
	while (!has_event) {
		int timeout_ms = keep_up(server);

		watched[NOTES] = (struct pollfd){ server->notes, POLLIN };
		watched[DISPLAY_NODE] = (struct pollfd){ server->output.node_changes, POLLIN };
		watched[BUTTONS] = (struct pollfd){ server->buttons, POLLIN };
		if (poll(watched, WATCHED, timeout_ms) < 0 && errno != EINTR)
			fail("cannot wait for the program: %m");

		if (watched[DISPLAY_NODE].revents)
			output_check_node(&server->output);
		if (watched[BUTTONS].revents)
			read_buttons(server);
		if (watched[NOTES].revents)
			take_notes(server);
		for (int i = 0; i < CALLERS_FDS; i++) {
			callers[i].revents = watched[i].revents;
			has_event |= watched[i].revents;
		}
	}
}

void server_finish(struct server *server)
{
	take_notes(server);
	if (!server->is_used)
		return;
	look_for_what_is_lost(server);
	paint(server, IF_CHANGED);
	/* A child that is left behind keeps the page only if it can draw on it. */
	if (!store_has_other_users(&server->store))
		output_end_page(&server->output);
	output_sync(&server->output);
}

void server_explain_failure(const struct server *server)
{
	if (!server->is_used)
		advice_explain_failure(&server->adoption.offer);
}
