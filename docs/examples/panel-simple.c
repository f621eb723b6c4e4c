/* An invented panel, as Linux's panel-simple.c would describe it. */
static const struct display_timing acme_kx4300_timing = {
	.pixelclock = { 8000000, 9200000, 12000000 },
	.hactive = { 480, 480, 480 },
	.hfront_porch = { 2, 8, 75 },
	.hback_porch = { 3, 39, 43 },
	.hsync_len = { 4, 4, 4 },
	.vactive = { 272, 272, 272 },
	.vfront_porch = { 2, 8, 37 },
	.vback_porch = { 2, 8, 12 },
	.vsync_len = { 1, 4, 10 },
	.flags = DISPLAY_FLAGS_HSYNC_LOW | DISPLAY_FLAGS_VSYNC_LOW,
};

static const struct panel_desc acme_kx4300 = {
	.timings = &acme_kx4300_timing,
	.num_timings = 1,
	.bpc = 8,
	.size = { .width = 95, .height = 54 },
	.delay = { .enable = 160 },
	.bus_flags = DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE,
	.connector_type = DRM_MODE_CONNECTOR_DPI,
};

static const struct of_device_id platform_of_match[] = {
	{ .compatible = "acme,kx4300", .data = &acme_kx4300 },
	{ .compatible = "panel-dpi", .data = &panel_dpi },
	{ /* sentinel */ }
};
