// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated SPI bus that leads to the display's ST7036 controller. SPI carries only the bytes.
 * The RS pin, which tells data from instructions, is a line of the GPIO chip in gpio.c.
 */
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "../base/compat.h"
#include "panel.h"

/* How long RS must stay as it is after a byte. */
#define RS_HOLD_NS	250

/* The ST7036 samples data on the clock's rising edge, and RS on the eighth such edge. */
static int transfer_one(struct spi_controller *host, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	/* The device from sim_add_parent() stands between the SPI host and the panel. */
	struct sim_panel *panel = dev_get_drvdata(host->dev.parent->parent);
	bool rising_edge = !(spi->mode & SPI_CPOL) == !(spi->mode & SPI_CPHA);
	bool too_fast = transfer->speed_hz > panel->family->fastest_spi_hz;
	struct spi_delay byte_time = { .value = BITS_PER_BYTE, .unit = SPI_DELAY_UNIT_SCK };
	const u8 *bytes = transfer->tx_buf;
	unsigned int i;

	for (i = 0; bytes && i < transfer->len; i++) {
		s64 now;

		spi_delay_exec(&byte_time, transfer);
		spin_lock_irq(&panel->lock);
		now = sim_now(panel);
		sim_board_settle(panel, now);
		sim_note_access(panel);
		panel->stats[SIM_BREACH_CLOCK] += !rising_edge || too_fast;
		/* A change of RS that the board has delayed may not have arrived yet. */
		panel->stats[SIM_BREACH_SETUP] += panel->select_changed_at > now;
		/* pins.c measures the hold time of RS from here, as if E had fallen. */
		panel->controllers[0].fell_at = now;
		sim_controller_write_serial(panel, panel->pin_levels & BIT(SIM_RS), bytes[i], now);
		spin_unlock_irq(&panel->lock);
	}
	return 0;
}

int sim_add_spi(struct sim_panel *panel)
{
	struct device_node *node = sim_get_child(panel, "spi");
	struct spi_controller *host;
	struct device *parent;

	if (!node)
		return 0;
	if (!IS_ENABLED(CONFIG_SPI_MASTER))
		return dev_err_probe(panel->dev, -ENODEV, "spi: the kernel lacks CONFIG_SPI\n");

	parent = sim_add_parent(panel, "textlcd-sim-spi");
	if (IS_ERR(parent))
		return PTR_ERR(parent);
	host = devm_spi_alloc_host(parent, 0);
	if (!host)
		return -ENOMEM;

	panel->timing.hold = RS_HOLD_NS;
	host->mode_bits = SPI_CPOL | SPI_CPHA;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->transfer_one = transfer_one;
	device_set_node(&host->dev, of_fwnode_handle(node));
	return devm_spi_register_controller(panel->dev, host);
}
