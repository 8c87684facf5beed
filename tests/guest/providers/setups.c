// SPDX-License-Identifier: GPL-2.0
/* Lists the providers and displays of setups.h, builds a pair of them, and unbinds its provider. */
#include <glob.h>

#include "properties.h"
#include "setups.h"

#define ON(bus)		(1U << (bus))
#define ANY_BUS		(~0U)
/* A controller with its own port sets its contrast by instruction, and not by the pin V0. */
#define HAS_V0_PIN	(~(ON(OWN_I2C) | ON(OWN_SPI)))
/* Helpers are numbered apart from the rigs' own panels. */
#define FIRST_HELPER	100

static const struct provider providers[] = {
	{ "gpio-chip", .source = THE_PANEL, .fate = OFFLINE,
	  .buses = ON(GPIO_4BIT) | ON(GPIO_8BIT) },
	{ "gpio-expander", .source = THE_EXPANDER, .fate = OFFLINE,
	  .buses = ON(GPIO_PCF857X) },
	{ "adapter-of-the-expander", .source = THE_PANEL, .fate = OFFLINE,
	  .buses = ON(GPIO_PCF857X) },
	{ "i2c-adapter", .source = THE_PANEL, .fate = UNBOUND,
	  .buses = ON(PCF8574) | ON(MCP23008) | ON(PLATE) | ON(OWN_I2C) },
	{ "spi-controller", .source = THE_PANEL, .fate = UNBOUND,
	  .buses = ON(OWN_SPI) },
	{ "backlight-gpio", .source = THE_HELPER, .fate = CARRIES_ON,
	  .buses = ON(GPIO_4BIT) | ON(GPIO_PCF857X),
	  .node = "backlight-gpios = <&HELPER 12 0>;", .gives_light = true },
	{ "reset-gpio", .source = THE_HELPER, .fate = CARRIES_ON,
	  .buses = ON(OWN_I2C) | ON(OWN_SPI),
	  .node = "reset-gpios = <&HELPER 14 1>;" },
	{ "backlight-pwm", .source = THE_HELPER, .fate = UNBOUND,
	  .buses = ANY_BUS,
	  .node = "pwms = <&HELPER 0 50000 0>; pwm-names = \"backlight\";", .gives_light = true },
	{ "contrast-pwm", .source = THE_HELPER, .fate = UNBOUND,
	  .buses = HAS_V0_PIN,
	  .node = "pwms = <&HELPER 1 50000 0>; pwm-names = \"contrast\";", .gives_contrast = true },
	{ "iio", .source = THE_HELPER, .fate = CARRIES_ON,
	  .buses = HAS_V0_PIN,
	  .node = "io-channels = <&HELPER 0 &HELPER 1>;"
		  " io-channel-names = \"contrast\", \"temperature\";",
	  .gives_contrast = true },
	{ "regulator", .source = THE_REGULATOR, .fate = UNBOUND,
	  .buses = ANY_BUS },
	{ "leds", .source = THE_LED_CHIP, .fate = UNBOUND,
	  .buses = ANY_BUS,
	  .node = "leds = <&R &G &B>; post-init-providers = <&R &G &B>;", .gives_light = true },
};

static const struct carrier carriers[] = {
	{ "4bit", { .bus = GPIO_4BIT } },
	{ "8bit", { .bus = GPIO_8BIT } },
	{ "gpio-pcf857x", { .bus = GPIO_PCF857X } },
	{ "pcf8574", { .bus = PCF8574 } },
	{ "mcp23008", { .bus = MCP23008 } },
	{ "plate", { .bus = PLATE } },
	{ "us2066", { .bus = OWN_I2C, .controller = "us2066", .node = RESET_LINE } },
	{ "grove-v5", { .bus = OWN_I2C, .controller = "aip31068", .i2c = "lamp = \"sgm31323\";",
			.node = "textlcd,backlight-chip = \"sgm31323\";" } },
	{ "spi", { .bus = OWN_SPI, .controller = "st7036", .node = RESET_LINE } },
};

bool setup_numbered(int number, struct setup *setup)
{
	for (size_t i = 0; i < ARRAY_SIZE(providers) * ARRAY_SIZE(carriers); i++) {
		setup->provider = &providers[i / ARRAY_SIZE(carriers)];
		setup->carrier = &carriers[i % ARRAY_SIZE(carriers)];
		if (!(setup->provider->buses & ON(setup->carrier->spec.bus)))
			continue;
		if (number == 0)
			return true;
		number--;
	}
	return false;
}

/* The device-tree node of a helper. @with_leds gives it a PCA9633 with three LEDs, R, G and B. */
static char *helper_node(int number, bool with_leds)
{
	static const char led_chip[] =
		"i2c { #address-cells = <1>; #size-cells = <0>; lamp-only; lamp = \"pca9633\";"
		"leds { compatible = \"nxp,pca9633\"; reg = <0x62>; #address-cells = <1>;"
		"#size-cells = <0>; R: r { reg = <2>; }; G: g { reg = <1>; };"
		"B: b { reg = <0>; }; }; };";

	return text_of("HELPER: panel%d { compatible = \"textlcd,simulator\"; columns = <8>;"
		       "rows = <1>; gpio-controller; #gpio-cells = <2>; #pwm-cells = <3>;"
		       "#io-channel-cells = <1>; linger-ms = <6000>; %s };",
		       number, with_leds ? led_chip : "");
}

struct bench *bench_build(const struct setup *setup)
{
	static int next_helper = FIRST_HELPER;
	struct bench *bench = calloc(1, sizeof(*bench));
	struct rig_spec spec = setup->carrier->spec;

	CHECK(bench);
	bench->setup = *setup;
	bench->helper.number = next_helper++;
	/* The supply's switch is a line of the panel, and would go with it. */
	bench->has_supply = setup->provider->source != THE_PANEL;

	/* At shutdown the panel watches this long for stray accesses: three times refresh-ms. */
	spec.panel = "linger-ms = <6000>;";
	spec.node = text_of(UTF8 "textlcd,refresh-ms = <2000>; %s %s", spec.node ?: "",
			    setup->provider->node ?: "");
	if (bench->has_supply) {
		spec.panel = "linger-ms = <6000>; switched-supply;";
		spec.node = text_of("%s vdd-supply = <&VDD>;", spec.node);
		spec.root = text_of("VDD: vdd%1$d { compatible = \"regulator-fixed\";"
				    "regulator-name = \"vdd%1$d\";" SUPPLY_SWITCH "};",
				    bench->helper.number);
	}
	/* Or gpio-pcf857x would itself raise every pin that has not been requested yet. */
	if (bench->has_supply && spec.bus == GPIO_PCF857X)
		spec.i2c = "port { lines-initial-states = <0xff>; };";
	/*
	 * The helper is made after the display, the harder order: left to itself, the kernel
	 * suspends and shuts down the later device first.
	 */
	spec.last = helper_node(bench->helper.number, setup->provider->source == THE_LED_CHIP);

	module_load("textlcd-sim", "");
	bench->rig = rig_apply(&spec);
	/* For the providers that wait for one another. */
	sleep_ms(500);
	return bench;
}

void bench_wait_for_display(struct bench *bench)
{
	struct rig *rig = bench->rig;

	for (int tries = 0; !rig_find(rig); tries++) {
		if (tries == 100)
			FAIL("no display appeared:\n%s", log_take());
		sleep_ms(50);
	}
	/* The node is there a moment before the probe ends. */
	sleep_ms(100);
	rig_reopen(rig);
}

/* The name in sysfs of the device at @address on the panel's I2C adapter. */
static char *i2c_client_of(const struct rig *rig, int address)
{
	glob_t found;

	CHECK_EQ(glob(text_of("/sys/devices/platform/panel%d/*/i2c-*/*-%04x", rig->number, address),
		      0, NULL, &found), 0);
	return strrchr(found.gl_pathv[0], '/') + 1;
}

void provider_do(struct bench *bench, const char *action)
{
	const char *driver = "platform/drivers/textlcd-sim", *device;

	switch (bench->setup.provider->source) {
	case THE_PANEL:
		device = text_of("panel%d", bench->rig->number);
		break;
	case THE_HELPER:
		device = text_of("panel%d", bench->helper.number);
		break;
	case THE_EXPANDER:
		driver = "i2c/drivers/pcf857x";
		device = i2c_client_of(bench->rig, 0x27);
		break;
	case THE_REGULATOR:
		driver = "platform/drivers/reg-fixed-voltage";
		device = text_of("vdd%d", bench->helper.number);
		break;
	default:
		driver = "i2c/drivers/leds-pca963x";
		device = i2c_client_of(&bench->helper, 0x62);
	}
	MUST(write_file(text_of("/sys/bus/%s/%s", driver, action), device));
}

bool has_device_links(void)
{
	return strstr(read_file("/proc/cmdline"), "fw_devlink=on");
}
