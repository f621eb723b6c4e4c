static const uint8_t panel_init[][2] = {
    {0x05, 0x16}, /* reset */
    {0x04, 0x0B}, /* UPS051 */
    {0x07, 0x3C}, /* the picture starts 60 clocks after HSYNC does */
    {0x05, 0x57}, /* run */
};
