/* What the macros that timings often use mean in Linux, U-Boot and Zephyr, whose headers are
 * seldom at hand. A definition in the input takes the place of the one here. */

#define DIV_ROUND_UP(top, bottom) (((top) + (bottom) - 1) / (bottom))
#define DIV_ROUND_CLOSEST(top, bottom) (((top) + (bottom) / 2) / (bottom))
#define DT_FREQ_K(kilohertz) ((kilohertz) * 1000)
#define DT_FREQ_M(megahertz) ((megahertz) * 1000000)

#define DRM_MODE(name, type, khz, h1, h2, h3, h4, skew, v1, v2, v3, v4, scans, bits) \
    .clock = (khz), .vscan = (scans), .flags = (bits), \
    .hdisplay = (h1), .hsync_start = (h2), .hsync_end = (h3), .htotal = (h4), \
    .vdisplay = (v1), .vsync_start = (v2), .vsync_end = (v3), .vtotal = (v4)

#define DRM_MODE_FLAG_PHSYNC (1 << 0)
#define DRM_MODE_FLAG_NHSYNC (1 << 1)
#define DRM_MODE_FLAG_PVSYNC (1 << 2)
#define DRM_MODE_FLAG_NVSYNC (1 << 3)
#define DRM_MODE_FLAG_INTERLACE (1 << 4)
#define DRM_MODE_FLAG_DBLSCAN (1 << 5)
#define DRM_MODE_FLAG_CSYNC (1 << 6)
#define DRM_MODE_FLAG_PCSYNC (1 << 7)
#define DRM_MODE_FLAG_NCSYNC (1 << 8)
#define DRM_MODE_FLAG_HSKEW (1 << 9)
#define DRM_MODE_FLAG_BCAST (1 << 10)
#define DRM_MODE_FLAG_PIXMUX (1 << 11)
#define DRM_MODE_FLAG_DBLCLK (1 << 12)
#define DRM_MODE_FLAG_CLKDIV2 (1 << 13)

#define DISPLAY_FLAGS_HSYNC_LOW (1 << 0)
#define DISPLAY_FLAGS_HSYNC_HIGH (1 << 1)
#define DISPLAY_FLAGS_VSYNC_LOW (1 << 2)
#define DISPLAY_FLAGS_VSYNC_HIGH (1 << 3)
#define DISPLAY_FLAGS_DE_LOW (1 << 4)
#define DISPLAY_FLAGS_DE_HIGH (1 << 5)
#define DISPLAY_FLAGS_PIXDATA_POSEDGE (1 << 6)
#define DISPLAY_FLAGS_PIXDATA_NEGEDGE (1 << 7)
#define DISPLAY_FLAGS_INTERLACED (1 << 8)
#define DISPLAY_FLAGS_DOUBLESCAN (1 << 9)
#define DISPLAY_FLAGS_DOUBLECLK (1 << 10)
#define DISPLAY_FLAGS_SYNC_POSEDGE (1 << 11)
#define DISPLAY_FLAGS_SYNC_NEGEDGE (1 << 12)
