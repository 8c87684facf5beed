// SPDX-License-Identifier: GPL-2.0
/*
 * Tests a display whose LED driver registers the LEDs, then fails its probe and frees them.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include <signal.h>
#include <sys/wait.h>

#include "sequences.h"
#include "setups.h"

/*
 * A PCA9633 has only four LEDs, so its driver fails at the broken node, which an overlay puts
 * last. The bus is slow, so the first LED stays for a while as the others are switched off.
 */
#define BROKEN_LED_CHIP								\
	"panel100 { compatible = \"textlcd,simulator\"; columns = <8>; rows = <1>;"	\
	"i2c { #address-cells = <1>; #size-cells = <0>; clock-frequency = <5000>;"	\
	"lamp-only; lamp = \"pca9633\";"						\
	"leds { compatible = \"nxp,pca9633\"; reg = <0x62>;"				\
	"#address-cells = <1>; #size-cells = <0>;"					\
	"broken { reg = <9>; };"							\
	"B: b { reg = <0>; }; G: g { reg = <1>; }; R: r { reg = <2>; }; }; }; };"

static void switch_light_for_ever(void *rig)
{
	for (;;) {
		lcd_show(rig, LIGHT_OFF);
		lcd_show(rig, LIGHT_ON);
		sleep_ms(1);
	}
}

static void test_failed_probe(const void *unused)
{
	struct rig *rig = RIG(.node = "leds = <&R &G &B>; post-init-providers = <&R &G &B>;",
			      .last = BROKEN_LED_CHIP);
	pid_t writer = spawn(switch_light_for_ever, rig);

	log_take();
	SHELL(1, "basename /sys/bus/i2c/devices/*-0062 >/sys/bus/i2c/drivers/leds-pca963x/bind");
	sleep_ms(100);
	CHECK_HAS(log_take(), "Invalid 'reg' property");
	MUST(kill(writer, SIGKILL));
	MUST(waitpid(writer, NULL, 0));

	lcd_show(rig, "unlit");
	CHECK_GLASS(rig, "unlit");
	rig_driver_do(rig, "unbind");
}

REGISTER_TESTS()
{
	test_add(test_failed_probe, NULL, "providers/leds-whose-probe-fails-%s-links",
		 has_device_links() ? "with" : "without");
}
