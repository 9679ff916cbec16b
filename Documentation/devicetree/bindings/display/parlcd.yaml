# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/parlcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Parallel-bus LCD modules

maintainers:
  - parlcd maintainers <maintainers@parlcd.example>

description:
  Graphic and character LCD modules with a 6800 or 8080 bus, wired either to
  GPIOs or to an external bus controller.

properties:
  compatible:
    oneOf:
      - description: A module, whose size is known.
        enum:
          - melt,mt-12232
          - nanox,ntm164m21a
          - tianma,tm0255akfw
          - toshiba,tlx-1013
          - winstar,wg240128d
          - winstar,wh1602a
      - description: Any module with this controller; the node gives its size.
        enum:
          - epson,sed1335
          - epson,sed1520
          - hit,hd61830
          - raio,ra8835
          - samsung,ks0108
          - sanyo,lc7981
          - sitronix,st7066u
          - sitronix,st7920
          - toshiba,t6963c
          - winstar,ws0010
      - description:
          A module with an ST7565 or a relative. A module's own name brings its size,
          orientation and drive voltage; a controller's name means 128x64.
        enum: &st7565s
          - displaytech,64128n
          - eastrising,erc12864
          - eastrising,erc13232
          - enh,enh-dg128064
          - jlx,jlx12864
          - newhaven,nhd-c12832
          - newhaven,nhd-c12864
          - parlcd,lx12864
          - parlcd,os12864
          - samsung,s6b0721
          - sitronix,st7565
          - tinsharp,tg12864r
          - topway,lm6059
          - topway,lm6063
      - description:
          A TFT controller, by default with a panel as large as its RAM, or 800x480 on
          the SSD1963. fbtft has the makers' own names for some of these.
        enum: &tfts
          - parlcd,hx8357b
          - parlcd,hx8357d
          - parlcd,ili9320
          - parlcd,ili9325
          - parlcd,ili9328
          - parlcd,ili9341
          - parlcd,ili9342
          - parlcd,ili9481
          - parlcd,ili9486
          - parlcd,ili9488
          - parlcd,r61581
          - parlcd,rm68140
          - parlcd,ssd1963
          - parlcd,st7789v
          - parlcd,st7796s
      - description: An OLED controller, by default 128x64, or 256x64 on the SSD1322.
        enum: &oleds
          - parlcd,sh1106
          - parlcd,ssd1306
          - parlcd,ssd1309
          - parlcd,ssd1322

  reg:
    items:
      - description: The byte address that makes a bus cycle with RS low.
      - description: The byte address that makes a bus cycle with RS high.

  reg-names:
    items:
      - const: rs-low
      - const: rs-high

  reg-io-width:
    description: 2 for a TFT on sixteen data lines.
    enum: [1, 2]
    default: 1

  data-gpios:
    description:
      DB0-DB7; or DB4-DB7 of a character module or an ST7920 on four wires; or
      DB0-DB15 of a TFT on sixteen.
    oneOf:
      - maxItems: 4
      - maxItems: 8
      - maxItems: 16

  rs-gpios:
    description: RS or C/D, flagged active high whichever level means a command.
    maxItems: 1

  enable-gpios:
    description:
      E of a 6800 bus, active high except on the MT-12232. Other SED1520 modules
      have one for each chip, from the left, and a character module of over 80
      characters two, from the top. On an ST7565, E in place of /WR chooses that bus.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: R/W of a 6800 bus, active high. Without it, tie the pin low.
    maxItems: 1

  wr-gpios:
    description: /WR of an 8080 bus, active low.
    maxItems: 1

  rd-gpios:
    description: /RD of an 8080 bus, active low. Without it, tie the pin high.
    maxItems: 1

  cs-gpios:
    description:
      The chip select of each display, main first, active low. A KS0108 module has
      one for each 64 columns, from the left, of either polarity, unless
      parlcd,select-codes is given.
    minItems: 1
    maxItems: 3

  parlcd,select-codes:
    $ref: /schemas/types.yaml#/definitions/uint8-array
    description:
      For each KS0108 or SED1520 chip, from the left, the number on cs-gpios that
      picks it. The first line is bit 0, and a 1 makes that line active.
    minItems: 1
    maxItems: 4
    items:
      maximum: 7

  reset-gpios:
    description: /RESET, active low.
    maxItems: 1

  vdd-supply:
    description: The logic supply.

  vee-supply:
    description: The LCD drive supply, which is on only while the controller scans.

  width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots across the panel, before any rotation.
    minimum: 8
    maximum: 2048

  height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots down the panel, before any rotation.
    minimum: 8
    maximum: 480

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Characters in a row; at most 20 with three rows.
    minimum: 1
    maximum: 40

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of characters.
    minimum: 1
    maximum: 4

  parlcd,use-gpiolib:
    type: boolean
    description: Do not write a BCM2835's or RP1's GPIO registers directly.

  parlcd,strobe-ns:
    description:
      The least length of each phase of the strobe, for long wires. 0 means 30. So
      does 1, which also has every phase timed by the clock instead of by counting
      stores.
    maximum: 100000
    default: 0

  parlcd,busy-poll:
    type: boolean
    description:
      Read the busy flag instead of waiting. The module then drives the data
      lines, at its own supply voltage.

  parlcd,data-wait-ns:
    description:
      The wait after a data byte. Like the other waits, it has a default for each
      controller, which Documentation/parameters.rst lists.
    maximum: 10000000

  parlcd,command-wait-ns:
    description: The wait after a command.
    maximum: 10000000

  parlcd,slow-wait-ns:
    description:
      The wait after a T6963C's pointer and control word commands, or after an
      ST7920's or a character module's clear.
    maximum: 10000000

  parlcd,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      On the LC7981 the number of time divisions, by default the height. On the
      HM17CM4096 the value of the duty register, by default 0.
    maximum: 256

  parlcd,font-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots a byte, as the T6963C's FS pins are strapped.
    enum: [6, 8]
    default: 8

  parlcd,ram-size:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Bytes of RAM beside the controller, in all. The default is 8192 on the T6963C
      and 32768 on the SED1335.
    minimum: 1024
    maximum: 65536

  clock-frequency:
    description: The SED1335's crystal, from which its line length follows.
    minimum: 1000000
    maximum: 18000000
    default: 10000000

  parlcd,boost:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The HM17CM4096's voltage multiplier. Six could pass the panel's limit.
    minimum: 2
    maximum: 5
    default: 5

  parlcd,bgr:
    type: boolean
    description: The panel has red and blue the other way round from the default.

  parlcd,init-sequence:
    $ref: /schemas/types.yaml#/definitions/uint8-array
    description:
      A TFT's or an OLED's start-up list, from the panel's maker. Each entry is
      a command, a count, and that many operands. Command 0 with one operand is a
      wait in milliseconds.
    minItems: 2
    maxItems: 256

  firmware-name:
    description:
      A file with such a list, of any length, in the format that
      panel-mipi-dbi-spi takes.
    maxItems: 1

  panel-timing:
    $ref: /schemas/display/panel/panel-timing.yaml#
    description:
      The timings of an SSD1963's panel. Without them, the size chooses those of
      the usual 480x272 or 800x480 board.

  parlcd,rom:
    description:
      The character ROM. The default is cyrillic on the WH1602A and a00, the
      Japanese one, otherwise. With ascii, only the codes that all ROMs share come
      from the ROM.
    enum: [a00, a02, ascii, cyrillic]

  parlcd,wrap:
    type: boolean
    description: Text wraps at the end of a row and scrolls, as on a terminal.

  parlcd,split-row:
    type: boolean
    description: The one row of characters is two half rows to the controller.

  parlcd,encoding:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      How text written to a character module is read. It is utf-8, raw for the
      ROM's own codes, or the name of a one-byte code page, such as cp1251.
    default: utf-8

  sub-display:
    $ref: parlcd-display.yaml#
    description: The TM0255AKFW's second display, an S6B0721.
    unevaluatedProperties: false
    properties:
      parlcd,contrast:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: As on any S6B0721.
        maximum: 63
      parlcd,bias:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: As on any S6B0721.
        maximum: 1
      parlcd,row-offset:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: As on any S6B0721.
        maximum: 63

required:
  - compatible

dependencies:
  reg: [reg-names]
  reg-io-width: [reg]

allOf:
  - $ref: parlcd-display.yaml#

  # The bus: either addresses or pins.
  - if:
      required: [reg]
    then:
      properties:
        data-gpios: false
        rs-gpios: false
        enable-gpios: false
        rw-gpios: false
        wr-gpios: false
        rd-gpios: false
    else:
      required: [data-gpios, rs-gpios]
      oneOf:
        - required: [enable-gpios]
        - required: [wr-gpios]

  - if:
      required: ['parlcd,busy-poll']
    then:
      anyOf:
        - required: [reg]
        - required: [rw-gpios]
        - required: [rd-gpios]

  # 6800 or 8080
  - if:
      properties:
        compatible:
          enum:
            - epson,sed1520
            - hit,hd61830
            - melt,mt-12232
            - samsung,ks0108
            - sanyo,lc7981
            - sitronix,st7066u
            - sitronix,st7920
            - winstar,wg240128d
            - winstar,wh1602a
            - winstar,ws0010
    then:
      properties:
        wr-gpios: false
        rd-gpios: false
    else:
      if:
        properties:
          compatible:
            enum: *st7565s
      then:
        dependencies:
          rd-gpios: [wr-gpios]
          rw-gpios: [enable-gpios]
      else:
        properties:
          enable-gpios: false
          rw-gpios: false

  # A controller does not know its panel.
  - if:
      properties:
        compatible:
          enum:
            - epson,sed1335
            - epson,sed1520
            - hit,hd61830
            - raio,ra8835
            - samsung,ks0108
            - sanyo,lc7981
            - sitronix,st7920
            - toshiba,t6963c
    then:
      required: [width, height]

  - if:
      properties:
        compatible:
          enum:
            - sitronix,st7066u
            - winstar,ws0010
    then:
      required: [display-width-chars, display-height-chars]

  # What several controllers have, and the others lack.
  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - sitronix,st7066u
                - sitronix,st7920
                - winstar,wh1602a
                - winstar,ws0010
    then:
      properties:
        data-gpios:
          minItems: 8
          maxItems: 16

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - epson,sed1520
                - sitronix,st7066u
                - winstar,wh1602a
                - winstar,ws0010
    then:
      properties:
        enable-gpios:
          maxItems: 1

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - samsung,ks0108
                - tianma,tm0255akfw
    then:
      properties:
        cs-gpios:
          maxItems: 1

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - epson,sed1520
                - melt,mt-12232
                - samsung,ks0108
    then:
      properties:
        parlcd,select-codes: false

  - if:
      properties:
        compatible:
          anyOf:
            - enum: *tfts
            - enum: *st7565s
            - enum: *oleds
            - enum:
                - tianma,tm0255akfw
    then:
      properties:
        parlcd,busy-poll: false
        parlcd,data-wait-ns: false
        parlcd,command-wait-ns: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - nanox,ntm164m21a
                - sitronix,st7066u
                - sitronix,st7920
                - toshiba,t6963c
                - toshiba,tlx-1013
                - winstar,wh1602a
                - winstar,ws0010
    then:
      properties:
        parlcd,slow-wait-ns: false

  - if:
      properties:
        compatible:
          not:
            contains:
              anyOf:
                - enum: *st7565s
                - enum: *oleds
                - enum:
                    - tianma,tm0255akfw
    then:
      properties:
        parlcd,contrast: false

  - if:
      properties:
        compatible:
          not:
            contains:
              anyOf:
                - enum: *st7565s
                - enum:
                    - tianma,tm0255akfw
    then:
      properties:
        parlcd,bias: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - hit,hd61830
                - sanyo,lc7981
                - tianma,tm0255akfw
                - winstar,wg240128d
    then:
      properties:
        parlcd,duty: false

  - if:
      properties:
        compatible:
          not:
            contains:
              anyOf:
                - enum: *tfts
                - enum:
                    - tianma,tm0255akfw
    then:
      properties:
        parlcd,bgr: false

  - if:
      properties:
        compatible:
          not:
            contains:
              anyOf:
                - enum: *tfts
                - enum: *st7565s
                - enum: *oleds
                - enum:
                    - tianma,tm0255akfw
    then:
      properties:
        parlcd,row-offset: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum: *tfts
    then:
      properties:
        data-gpios:
          minItems: 4
          maxItems: 8
        height:
          maximum: 256
        reg-io-width:
          const: 1

  - if:
      properties:
        compatible:
          not:
            contains:
              anyOf:
                - enum: *tfts
                - enum: *oleds
    then:
      properties:
        firmware-name: false
        parlcd,init-sequence: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - epson,sed1335
                - nanox,ntm164m21a
                - raio,ra8835
                - toshiba,t6963c
                - toshiba,tlx-1013
    then:
      properties:
        parlcd,ram-size: false

  - if:
      properties:
        compatible:
          not:
            contains:
              anyOf:
                - enum: *tfts
                - enum: *st7565s
                - enum: *oleds
    then:
      properties:
        parlcd,column-offset: false

  # LC7981
  - if:
      properties:
        compatible:
          enum:
            - hit,hd61830
            - sanyo,lc7981
            - winstar,wg240128d
    then:
      properties:
        parlcd,duty:
          minimum: 1

  - if:
      properties:
        compatible:
          const: hit,hd61830
    then:
      properties:
        parlcd,duty:
          maximum: 128
      if:
        not:
          required: ['parlcd,duty']
      then:
        properties:
          height:
            maximum: 128

  # T6963C
  - if:
      properties:
        compatible:
          enum:
            - nanox,ntm164m21a
            - toshiba,t6963c
            - toshiba,tlx-1013
    then:
      properties:
        width:
          maximum: 640
    else:
      properties:
        parlcd,dual-scan: false
        parlcd,font-width: false

  # HM17CM4096, beside an S6B0721
  - if:
      properties:
        compatible:
          const: tianma,tm0255akfw
    then:
      required: [cs-gpios]
      properties:
        cs-gpios:
          minItems: 2
          maxItems: 2
        parlcd,contrast:
          maximum: 127
        parlcd,duty:
          maximum: 15
        parlcd,row-offset:
          maximum: 2
        width: false
        height: false
    else:
      properties:
        parlcd,boost: false
        sub-display: false

  # S6B0721 and ST7565
  - if:
      properties:
        compatible:
          enum: *st7565s
    then:
      properties:
        width:
          maximum: 132
        height:
          maximum: 64
        parlcd,contrast:
          maximum: 63
        parlcd,bias:
          maximum: 1
        parlcd,column-offset:
          maximum: 124
        parlcd,row-offset:
          maximum: 63
    else:
      properties:
        parlcd,resistor-ratio: false
        parlcd,reverse-columns: false
        parlcd,reverse-rows: false

  # KS0108
  - if:
      properties:
        compatible:
          const: samsung,ks0108
    then:
      properties:
        width:
          maximum: 256
        height:
          maximum: 64

  # SED1520
  - if:
      properties:
        compatible:
          enum:
            - epson,sed1520
            - melt,mt-12232
    then:
      properties:
        width:
          maximum: 122
        height:
          maximum: 32

  # ST7920
  - if:
      properties:
        compatible:
          const: sitronix,st7920
    then:
      if:
        properties:
          height:
            maximum: 32
      then:
        properties:
          width:
            maximum: 256
      else:
        properties:
          width:
            const: 128
          height:
            const: 64

  # SED1335
  - if:
      properties:
        compatible:
          enum:
            - epson,sed1335
            - raio,ra8835
    then:
      properties:
        width:
          maximum: 640
        parlcd,command-wait-ns: false
    else:
      properties:
        clock-frequency: false

  # TFTs, whose RAM is 320x480 unless they are named here
  - if:
      properties:
        compatible:
          enum:
            - parlcd,ili9320
            - parlcd,ili9325
            - parlcd,ili9328
            - parlcd,ili9341
            - parlcd,st7789v
    then:
      properties:
        width:
          maximum: 240
        height:
          maximum: 320

  - if:
      properties:
        compatible:
          enum:
            - parlcd,ili9342
    then:
      properties:
        height:
          maximum: 240

  - if:
      properties:
        compatible:
          enum:
            - parlcd,ssd1963
    then:
      properties:
        width:
          maximum: 864
    else:
      properties:
        panel-timing: false
      if:
        properties:
          compatible:
            enum: *tfts
      then:
        properties:
          width:
            maximum: 320

  # OLEDs
  - if:
      properties:
        compatible:
          enum: *oleds
    then:
      properties:
        height:
          maximum: 128
      if:
        properties:
          compatible:
            const: parlcd,ssd1322
      then:
        properties:
          width:
            maximum: 480
          parlcd,row-offset: false
      else:
        properties:
          width:
            maximum: 132
          height:
            maximum: 64

  # HD44780 family
  - if:
      properties:
        compatible:
          enum:
            - sitronix,st7066u
            - winstar,wh1602a
            - winstar,ws0010
    then:
      properties:
        width: false
        height: false
        width-mm: false
        height-mm: false
        rotation: false
        parlcd,mirror-x: false
        parlcd,mirror-y: false
        parlcd,no-scroll: false
        parlcd,drm: false
    else:
      properties:
        display-width-chars: false
        display-height-chars: false
        parlcd,rom: false
        parlcd,split-row: false
        parlcd,encoding: false
        parlcd,wrap: false

  - if:
      properties:
        compatible:
          const: winstar,ws0010
    then:
      properties:
        parlcd,rom:
          enum: [a00, ascii, cyrillic]

  - if:
      required: ['parlcd,split-row']
    then:
      properties:
        display-height-chars:
          const: 1

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "winstar,wh1602a";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
    };

  - |
    display@10000000 {
        compatible = "toshiba,t6963c";
        reg = <0x10000000 1>, <0x10000001 1>;
        reg-names = "rs-low", "rs-high";
        width = <240>;
        height = <64>;
        parlcd,font-width = <6>;
        rotation = <180>;
    };
