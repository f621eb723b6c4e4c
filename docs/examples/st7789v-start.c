static void start(struct mipi_dbi *dbi)
{
	mipi_dbi_command(dbi, MIPI_DCS_EXIT_SLEEP_MODE);
	msleep(2);
	mipi_dbi_command(dbi, LCD_VCOMS, 0x28);
	mipi_dbi_command(dbi, MIPI_DCS_SET_COLUMN_ADDRESS, 0x00, 0x00, 0x00, 0xEF);
	mipi_dbi_command(dbi, MIPI_DCS_SET_DISPLAY_ON);
}
