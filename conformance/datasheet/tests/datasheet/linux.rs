//! From a driver's table to a spec.

use panelspec_codegen::Spec;
use panelspec_conformance::mode;
use panelspec_core::Verdict;
use panelspec_datasheet::transcribe_driver;

const DRIVER: &str = include_str!("../../../../docs/examples/panel-simple.c");

fn yaml(source: &str, compatible: &str) -> String {
    let yaml = transcribe_driver(source.as_bytes(), compatible).unwrap().yaml;
    Spec::parse("driver.yaml", yaml.as_bytes()).unwrap();
    yaml.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn an_entry_gives_its_timing_size_waits_and_link() {
    let yaml = yaml(DRIVER, "acme,kx4300");
    for part in [
        "compatible: [\"acme,kx4300\"]",
        "clock, min: 8, typ: 9.2, max: 12, unit: MHz, firmness: recommended",
        "h_back_porch, min: 3, typ: 39, max: 43, unit: clk",
        "v_active, fixed: 272",
        "hsync_polarity, fixed: negative",
        "edge: falling",
        "active_height, typ: 54",
        "data_to_backlight, min: 160",
        "kind: rgb bits: 8",
    ] {
        assert!(yaml.contains(part), "{part} in {yaml}");
    }
}

#[test]
fn a_mode_beyond_a_range_only_warns() {
    let yaml = transcribe_driver(DRIVER.as_bytes(), "acme,kx4300").unwrap().yaml;
    let panel = Spec::parse("driver.yaml", yaml.as_bytes()).unwrap().panel();
    let verdict =
        |source: &str| mode::check(panel, &mode::read(source.as_bytes()).unwrap(), None).verdict();
    assert_eq!(verdict(DRIVER), Verdict::Pass);
    assert_eq!(verdict(&DRIVER.replace("3, 39, 43", "48, 48, 48")), Verdict::Warn);
}

#[test]
fn each_mode_of_a_dsi_panel_is_a_timing() {
    let mode = |clock: u32| {
        format!(
            "{{ .clock = {clock}, .hdisplay = 720, .hsync_start = 720 + 12, .hsync_end = 736, \
             .htotal = 848, .vdisplay = 1280, .vsync_start = 1288, .vsync_end = 1292, .vtotal = 1304 }}"
        )
    };
    let source = format!(
        "static const struct drm_display_mode modes[] = {{ {}, {} }};
         static const struct panel_desc_dsi tall = {{
             .desc = {{ .modes = modes, .num_modes = ARRAY_SIZE(modes), .size.width = 62,
                 .connector_type = DRM_MODE_CONNECTOR_DSI }},
             .format = MIPI_DSI_FMT_RGB888, .lanes = 4 }};
         static const struct of_device_id all[] = {{ {{ .compatible = \"acme,50t\", .data = &tall }} }};",
        mode(67_000),
        mode(55_250)
    );
    let yaml = yaml(&source, "acme,50t");
    for part in ["typ: 67,", "de_2:", "typ: 55.25,", "typ: 62,", "kind: dsi lanes: 4 bits: 8"] {
        assert!(yaml.contains(part), "{part} in {yaml}");
    }
}

#[test]
fn a_range_that_is_out_of_order_is_left_out_and_named() {
    let yaml = yaml(&DRIVER.replace("3, 39, 43", "43, 39, 3"), "acme,kx4300");
    assert!(yaml.contains("# Check: horizontal back porch: 43, 39, 3 is not in the order"));
    assert!(yaml.contains("h_back_porch, typ: 39,"));
}

#[test]
fn an_entry_that_gives_no_spec_gives_a_reason() {
    let reason = |source: &str, compatible| {
        transcribe_driver(source.as_bytes(), compatible).unwrap_err().to_string()
    };
    assert!(reason(DRIVER, "acme,kx430").contains("did you mean `acme,kx4300`"));
    assert!(reason(DRIVER, "panel-dpi").contains("has no mode in this file"));
    assert!(reason("int x;", "acme,kx4300").contains("no table"));
    let interlaced = DRIVER.replace("HSYNC_LOW", "INTERLACED");
    assert!(reason(&interlaced, "acme,kx4300").contains("interlaced"));
}

/// The method behind the count in docs/datasheets.md.
#[test]
#[ignore = "needs Linux's panel-simple.c, named by PANEL_SIMPLE"]
fn every_entry_of_linux_gives_a_sound_spec_or_a_reason() {
    let Some(path) = std::env::var_os("PANEL_SIMPLE") else {
        return eprintln!("skipped: PANEL_SIMPLE is not set");
    };
    let source = std::fs::read_to_string(path).unwrap();
    let mut sound = 0;
    let mut refused = Vec::new();
    for rest in source.split(".compatible = \"").skip(1) {
        let compatible = rest.split('"').next().unwrap();
        match transcribe_driver(source.as_bytes(), compatible) {
            Ok(spec) => match Spec::parse(compatible, spec.yaml.as_bytes()) {
                Ok(_) => sound += 1,
                Err(diagnostics) => refused.push(diagnostics.to_string()),
            },
            Err(reason) => println!("{reason}"),
        }
    }
    println!("{sound} specs");
    assert!(sound > 0 && refused.is_empty(), "{}", refused.join("\n"));
}
