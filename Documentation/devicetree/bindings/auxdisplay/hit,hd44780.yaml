# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules built on the HD44780 and its relatives

maintainers:
  - textlcd maintainers <maintainers@textlcd.example>

description:
  A module shows up to four rows of text and has a parallel bus of four or eight
  data lines. The bus is wired either to GPIOs or to a backpack, a small board
  whose I2C port expander serves the module alone. Some relatives of the HD44780
  have an I2C or SPI port of their own instead. Such an I2C port takes a clock of
  400 kHz at most, and the ST7036's only 300 kHz unless it runs from 5 V.

properties:
  compatible:
    enum:
      - hit,hd44780
      - sitronix,st7032
      - sitronix,st7036
      - textlcd,aip31068
      - textlcd,mcp23008-backpack
      - textlcd,mcp23017-plate
      - textlcd,pcf8574-backpack
      - textlcd,us2066

  reg:
    maxItems: 1

  label:
    description: A name that tells this display from others.

  data-gpios:
    description: D4 to D7, or D0 to D7, lowest first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E, the strobe
      - description: E of the controller that has the lower two rows of a 40x4

  rs-gpios:
    description: RS, which chooses between an instruction and data.
    maxItems: 1

  reset-gpios:
    description: The active-low reset pin of an ST7032, ST7036 or US2066.
    maxItems: 1

  spi-max-frequency:
    description: The ST7036 needs its clock to stay low for 160 ns.
    maximum: 3125000

  rw-gpios:
    description: R/W. Leave it out where the pin is tied to ground.
    maxItems: 1

  backlight-gpios:
    description: A switch for the backlight.
    maxItems: 1

  leds:
    description: The backlight, as one LED or as sets of red, green and blue.
    minItems: 1
    maxItems: 36

  post-init-providers:
    description: The same LEDs as in leds, so that text need not wait for their driver.
    minItems: 1
    maxItems: 36

  vdd-supply:
    description: The supply of the module's logic.

  pwms:
    description:
      The backlight's duty cycle is its brightness. The contrast output is
      filtered into V0, so a shorter pulse is darker.
    minItems: 1
    maxItems: 2

  pwm-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [backlight, contrast]

  io-channels:
    description:
      A DAC or digital potentiometer that sets V0, and a thermometer near the
      glass, by which the contrast is corrected.
    minItems: 1
    maxItems: 2

  io-channel-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [contrast, temperature]

  display-height-chars:
    description: The number of rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  display-width-chars:
    description:
      The number of columns. One controller has 80 cells, so two rows take up to
      40, and three or four rows up to 20 unless there is a second controller.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  internal-buffer-width:
    description:
      The cells of display memory that belong to a row, which is also the
      address at which the third row starts. It defaults to 40 for one or two
      rows, and to the number of columns for more.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  textlcd,controller:
    description: The controller behind a parallel bus.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ks0073, ws0010]
    default: hd44780

  textlcd,second-enable-pin:
    description:
      The expander's pin that is E of the lower two rows of a 27x4 or 40x4, in
      place of the R/W or backlight that the pin map has there.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  textlcd,backlight-chip:
    description: The module's LED driver, at its fixed address on the same I2C bus.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [dfrobot-rgb-v2, sgm31323, sn3193]

  textlcd,five-volts:
    description:
      An ST7036 runs from 5 V, not 3.3 V. A US2066 is set up alike at both.
    type: boolean

  textlcd,follower-ratio:
    description:
      The setting of the voltage follower of an ST7032 or ST7036. It defaults to
      that of the AQM or DOGM module with as many rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  textlcd,sequential-segments:
    description: The segments of a US2066 are wired in order, not alternately.
    type: boolean

  textlcd,split-line:
    description:
      The single row is wired as two lines side by side, as on most 16x1 modules.
    type: boolean

  textlcd,character-rom:
    description:
      The character set that the controller was made with. A US2066 has
      several, and is told to use this one.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, st7066-0b, cyrillic, st7036-0a, us2066-a, us2066-c, ks0073]

  textlcd,busy-flag:
    description:
      R/W is wired, and the host's pins tolerate the voltage that the module
      drives during a read. Without this property R/W must stay low.
    type: boolean

  textlcd,oscillator-hz:
    description:
      The slowest that the controller's oscillator may run. Every instruction
      takes a fixed number of its periods.
    minimum: 100000
    maximum: 1000000
    default: 190000

  textlcd,edge-ns:
    description:
      How long a GPIO line may take to settle, as behind a level shifter. It is
      added to every limit on pin timing.
    minimum: 0
    maximum: 100000
    default: 1000

  textlcd,pin-map:
    description:
      The expander's pins that carry RS, R/W, E, the backlight, D4, D5, D6 and
      D7, all different. It defaults to <0 1 2 3 4 5 6 7> on a PCF8574 and to
      <1 0 2 7 3 4 5 6> on an MCP23008, whose R/W is then taken as grounded.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    uniqueItems: true
    items:
      maximum: 7

  textlcd,backlight-active-low:
    description: The backpack lights the backlight while its pin is low.
    type: boolean

  textlcd,backlight-percent:
    description: The backlight's brightness at start.
    minimum: 0
    maximum: 100
    default: 100

  textlcd,backlight-timeout-sec:
    description:
      How long the backlight stays on without a change of text; 0 for ever.
    maximum: 2147483647
    default: 0

  textlcd,overflow:
    description: What a row that is too long does at start.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [clip, wrap, scroll, marquee]
    default: clip

  textlcd,marquee-ms:
    description: The time between two steps of sliding text.
    minimum: 1
    maximum: 2147483647
    default: 400

  textlcd,refresh-ms:
    description:
      The controller is reset and rewritten often enough to mend a fault within
      this time. 0 means never, which is the default on a WS0010 or US2066.
    maximum: 2147483647

  textlcd,unit:
    description: The display's number among those of the system.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 99

  textlcd,contrast-percent:
    description:
      The contrast at start; higher is darker. It defaults to 80, or to the
      maker's setting on a controller that sets it by instruction.
    minimum: 0
    maximum: 100

  textlcd,contrast-swing-millivolt:
    description:
      The span of the voltages that the contrast output can make, such as 3300
      for a PWM on a 3.3 V pin.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1000
    maximum: 10000
    default: 5000

  textlcd,contrast-curve:
    description:
      The drive voltage that the glass needs, at rising temperatures. It
      defaults to <0 4560>, <25 4400>, <50 4020>.
    $ref: /schemas/types.yaml#/definitions/int32-matrix
    minItems: 2
    maxItems: 16
    items:
      items:
        - description: degrees Celsius
        - description: VDD - V0 in millivolts

  textlcd,contrast-max-raw:
    description:
      The raw value at which the contrast channel puts out VDD, for a converter
      that does not report its range.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

required:
  - compatible
  - display-height-chars
  - display-width-chars

dependencies:
  pwms: [pwm-names]
  io-channels: [io-channel-names]

allOf:
  - if:
      properties:
        compatible:
          const: hit,hd44780
    then:
      properties:
        reg: false
        textlcd,backlight-chip: false
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
      dependencies:
        textlcd,busy-flag: [rw-gpios]
    else:
      properties:
        data-gpios: false
        enable-gpios: false
        rw-gpios: false
        backlight-gpios: false
      required:
        - reg

  - if:
      properties:
        compatible:
          not:
            contains:
              enum: ['hit,hd44780', 'sitronix,st7036']
    then:
      properties:
        rs-gpios: false
        textlcd,edge-ns: false

  - if:
      properties:
        compatible:
          const: sitronix,st7036
    then:
      properties:
        display-height-chars:
          maximum: 3
      dependencies:
        spi-max-frequency: [rs-gpios]
    else:
      properties:
        spi-max-frequency: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum: ['sitronix,st7032', 'sitronix,st7036', 'textlcd,us2066']
    then:
      properties:
        reset-gpios: false

  - if:
      properties:
        compatible:
          const: sitronix,st7032
    then:
      properties:
        display-height-chars:
          maximum: 2
        textlcd,five-volts: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum: ['textlcd,mcp23008-backpack', 'textlcd,pcf8574-backpack']
    then:
      properties:
        textlcd,backlight-active-low: false
        textlcd,pin-map: false
        textlcd,second-enable-pin: false

  - if:
      properties:
        compatible:
          enum:
            - sitronix,st7032
            - sitronix,st7036
            - textlcd,aip31068
            - textlcd,us2066
    then:
      properties:
        textlcd,busy-flag: false
        textlcd,controller: false

  - if:
      properties:
        compatible:
          const: textlcd,mcp23008-backpack
    then:
      dependencies:
        textlcd,busy-flag: ['textlcd,pin-map']

  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        textlcd,split-line: false

  - if:
      required:
        - textlcd,split-line
    then:
      properties:
        display-width-chars:
          maximum: 40
          multipleOf: 2

  - if:
      properties:
        display-height-chars:
          maximum: 2
    then:
      properties:
        enable-gpios:
          maxItems: 1

  - if:
      properties:
        display-height-chars:
          minimum: 3
        display-width-chars:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2
      if:
        required:
          - reg
      then:
        required:
          - textlcd,second-enable-pin

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "hit,hd44780";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 16 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        vdd-supply = <&reg_5v>;
        pwms = <&pwm 0 1000000 0>, <&pwm 1 40000 0>;
        pwm-names = "backlight", "contrast";
        io-channels = <&thermometer 0>;
        io-channel-names = "temperature";
        display-width-chars = <40>;
        display-height-chars = <4>;
        textlcd,character-rom = "a02";
        textlcd,contrast-curve = <(-20) 4900>, <25 4500>, <70 4100>;
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@3f {
            compatible = "textlcd,pcf8574-backpack";
            reg = <0x3f>;
            label = "front";
            display-width-chars = <20>;
            display-height-chars = <4>;
            textlcd,pin-map = <6 5 4 7 0 1 2 3>;
            textlcd,backlight-active-low;
        };
    };
