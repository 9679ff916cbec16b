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
          - nanox,ntm164m21a
          - tianma,tm0255akfw
          - toshiba,tlx-1013
          - winstar,wg240128d
          - winstar,wh1602a
      - description: Any module with this controller; the node gives its size.
        enum:
          - hit,hd61830
          - samsung,s6b0721
          - sanyo,lc7981
          - sitronix,st7066u
          - sitronix,st7565
          - toshiba,t6963c

  reg:
    items:
      - description: The byte address that makes a bus cycle with RS low.
      - description: The byte address that makes a bus cycle with RS high.

  reg-names:
    items:
      - const: rs-low
      - const: rs-high

  data-gpios:
    description: DB0-DB7, or DB4-DB7 of a character module on four wires.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: RS or C/D, flagged active high whichever level means a command.
    maxItems: 1

  enable-gpios:
    description: E of a 6800 bus, active high.
    maxItems: 1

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
    description: The chip select of each display, main first, active low.
    minItems: 1
    maxItems: 2

  reset-gpios:
    description: /RESET, active low.
    maxItems: 1

  vdd-supply:
    description: The logic supply.

  vee-supply:
    description: The LCD drive supply, turned on after the logic and off before it.

  width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots across the glass, before any rotation.
    minimum: 8
    maximum: 2048

  height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots down the glass, before any rotation.
    minimum: 8
    maximum: 256

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Characters in a row; at most 20 with three or four rows.
    minimum: 1
    maximum: 40

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of characters.
    minimum: 1
    maximum: 4

  parlcd,use-gpiolib:
    type: boolean
    description: Do not write a BCM2835 GPIO block's registers directly.

  parlcd,strobe-ns:
    description: The least length of every phase of a bus cycle, for long wires.
    maximum: 100000
    default: 0

  parlcd,busy-poll:
    type: boolean
    description:
      Read the busy flag instead of waiting. The module then drives the data
      lines, at its own supply voltage.

  parlcd,data-wait-ns:
    description:
      The wait after a data byte. The default is 11000 on the LC7981, 8000 on
      the T6963C and 62000 on a character module.
    maximum: 10000000

  parlcd,command-wait-ns:
    description:
      The wait after a command. The default is 11000 on the LC7981, 8000 on the
      T6963C and 56000 on a character module.
    maximum: 10000000

  parlcd,slow-wait-ns:
    description:
      The wait after a T6963C's pointer and control word commands (default
      60000), or after a character module's clear and home (default 2200000).
    maximum: 10000000

  parlcd,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      On the LC7981 the number of time divisions, by default the height. On the
      HM17CM4096 the value of the duty register, by default 0.
    maximum: 256

  parlcd,dual-scan:
    type: boolean
    description:
      The T6963C drives the glass as two halves, the lower from address 0x8000.
      The NTM164M21A and TLX-1013 imply this.

  parlcd,font-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Dots a byte, as the T6963C's FS pins are strapped.
    enum: [6, 8]
    default: 8

  parlcd,ram-size:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Bytes of RAM beside the T6963C, both halves together.
    minimum: 1024
    maximum: 65536
    default: 8192

  parlcd,boost:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The HM17CM4096's voltage multiplier. Six could pass the glass's limit.
    minimum: 2
    maximum: 5
    default: 5

  parlcd,row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The first of the HM17CM4096's 162 rows that is wired to the glass.
    maximum: 2
    default: 0

  parlcd,bgr:
    type: boolean
    description: The glass has red and blue the other way round.

  parlcd,rom:
    description:
      The character ROM. The default is cyrillic on the WH1602A and a00, the
      Japanese one, otherwise.
    enum: [a00, cyrillic]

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

required:
  - compatible

dependencies:
  reg: [reg-names]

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

  - if:
      properties:
        compatible:
          enum:
            - hit,hd61830
            - sanyo,lc7981
            - sitronix,st7066u
            - winstar,wg240128d
            - winstar,wh1602a
    then:
      properties:
        wr-gpios: false
        rd-gpios: false
    else:
      properties:
        enable-gpios: false
        rw-gpios: false

  # A controller does not know its glass.
  - if:
      properties:
        compatible:
          enum:
            - hit,hd61830
            - samsung,s6b0721
            - sanyo,lc7981
            - sitronix,st7565
            - toshiba,t6963c
    then:
      required: [width, height]

  - if:
      properties:
        compatible:
          const: sitronix,st7066u
    then:
      required: [display-width-chars, display-height-chars]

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
        parlcd,slow-wait-ns: false
        parlcd,contrast: false
        parlcd,bias: false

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
        parlcd,duty: false
        parlcd,contrast: false
        parlcd,bias: false
    else:
      properties:
        parlcd,dual-scan: false
        parlcd,font-width: false
        parlcd,ram-size: false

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
        parlcd,duty:
          maximum: 15
        width: false
        height: false
        parlcd,busy-poll: false
        parlcd,data-wait-ns: false
        parlcd,command-wait-ns: false
        parlcd,slow-wait-ns: false
    else:
      properties:
        cs-gpios:
          maxItems: 1
        parlcd,boost: false
        parlcd,row-offset: false
        parlcd,bgr: false
        sub-display: false

  # S6B0721 and ST7565
  - if:
      properties:
        compatible:
          enum:
            - samsung,s6b0721
            - sitronix,st7565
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
        parlcd,duty: false
        parlcd,busy-poll: false
        parlcd,data-wait-ns: false
        parlcd,command-wait-ns: false
        parlcd,slow-wait-ns: false
    else:
      properties:
        parlcd,resistor-ratio: false
        parlcd,column-offset: false

  # HD44780 family
  - if:
      properties:
        compatible:
          enum:
            - sitronix,st7066u
            - winstar,wh1602a
    then:
      properties:
        width: false
        height: false
        rotation: false
        parlcd,mirror-x: false
        parlcd,mirror-y: false
        parlcd,no-scroll: false
        parlcd,duty: false
        parlcd,contrast: false
        parlcd,bias: false
    else:
      properties:
        data-gpios:
          minItems: 8
        display-width-chars: false
        display-height-chars: false
        parlcd,rom: false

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
