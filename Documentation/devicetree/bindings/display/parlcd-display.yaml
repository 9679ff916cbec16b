# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/parlcd-display.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of one display of a parallel-bus LCD module

maintainers:
  - parlcd maintainers <maintainers@parlcd.example>

description:
  These go in the module's node and, for a second display, in its sub-display
  node. parlcd.yaml narrows them for each controller.

select: false

definitions:
  clearable:
    description: A flag, which may carry a cell. <0> clears what a module implies.
    oneOf:
      - type: boolean
      - const: [[0]]
      - const: [[1]]

properties:
  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The backlight, which is off while the display is blanked.

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Degrees counter-clockwise that the panel is mounted. The picture is turned
      as far clockwise.
    enum: [0, 90, 180, 270]
    default: 0

  parlcd,mirror-x:
    type: boolean
    description: Swap the panel's own left and right.

  parlcd,mirror-y:
    type: boolean
    description: Swap the panel's own top and bottom.

  parlcd,no-scroll:
    type: boolean
    description: Never move the controller's start address.

  parlcd,drm:
    type: boolean
    description: Also offer a graphic display as a DRM card.

  width-mm:
    description: The width of the unrotated panel, which programs can ask for.
    minimum: 1
    maximum: 1000

  height-mm:
    description: Its height.
    minimum: 1
    maximum: 1000

  parlcd,depth:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Bits a pixel that the framebuffer starts with.
    enum: [1, 8, 16, 32]
    default: 32

  parlcd,fps:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Most updates a second.
    minimum: 1
    maximum: 100
    default: 30

  parlcd,keep:
    type: boolean
    description: Leave the last picture showing at shutdown, reboot and unbind.

  parlcd,invert:
    type: boolean
    description: Show the negative of the picture.

  parlcd,dither:
    type: boolean
    description: Render the shades that the panel lacks with an ordered dither.

  parlcd,refresh-interval-ms:
    description:
      How often to rewrite the controller's registers and RAM; 0 is never,
      otherwise at least 100.
    maximum: 3600000
    default: 0

  parlcd,contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The electronic volume. The default is 95 on the HM17CM4096 and 18 on the
      S6B0721 and ST7565; a named module and an OLED have their own.
    maximum: 255

  parlcd,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The value of the bias register. The default is 1 on the HM17CM4096 and 0
      on the S6B0721 and ST7565.
    maximum: 7

  parlcd,resistor-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The regulator resistor setting of an S6B0721 or ST7565.
    maximum: 7
    default: 6

  parlcd,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The first RAM column that is wired to the panel. With the width it must lie
      within the RAM.
    maximum: 472

  parlcd,row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The first RAM row of an HM17CM4096 or a TFT that is wired to the panel, or
      the start line that puts RAM row 0 at the top of an ST7565's or a mono OLED's
      panel.
    maximum: 472

  parlcd,dual-scan:
    description:
      The T6963C drives the panel as two halves, the lower from address 0x8000.
      The NTM164M21A and TLX-1013 imply this.
    $ref: '#/definitions/clearable'

  parlcd,reverse-columns:
    description:
      An S6B0721 or ST7565 must scan its columns backwards (ADC) for an upright
      picture.
    $ref: '#/definitions/clearable'

  parlcd,reverse-rows:
    description:
      The same for its rows (SHL).
    $ref: '#/definitions/clearable'

dependencies:
  width-mm: [height-mm]
  height-mm: [width-mm]

if:
  properties:
    parlcd,refresh-interval-ms:
      minimum: 1
      maximum: 99
then:
  properties:
    parlcd,refresh-interval-ms: false

additionalProperties: true
