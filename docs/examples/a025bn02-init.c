/* UPS051, with the picture 56 clocks after the start of HSYNC. */
static const uint8_t panel_init[][2] = {
    {0x05, 0x16}, /* reset */
    {0x07, 0x38}, /* HBLK */
    {0x05, 0x57}, /* run */
};
