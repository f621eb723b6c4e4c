use crate::support::{panelspec, panelspec_with_input};

#[test]
fn what_is_solved_passes_the_check() {
    for syntax in
        ["modeline", "dts", "drm", "fbmodes", "dpi", "rust", "verilog", "esp-idf", "stm32"]
    {
        let solved =
            panelspec(&["solve", "A201SN01", "--timing", "hv", "--clock", "40MHz", "--as", syntax])
                .exits(0);
        let check = ["check", "mode", "A201SN01", "-", "--timing", "hv", "--strict"];
        // Nothing says which sync polarity a Raspberry Pi makes of it.
        panelspec_with_input(&check, solved.stdout).exits((syntax == "dpi").into());
    }
}

#[test]
fn json_gives_the_mode_and_the_setting() {
    let args = "solve A050FTT04 --clock 90MHz --divider 8..10 --refresh 60 --max-porch 32,8 --align 4 --format json";
    let json = panelspec(&args.split(' ').collect::<Vec<_>>()).exits(0).json();
    let solution = &json["solution"];
    let number = |pointer| solution.pointer(pointer).unwrap().as_f64().unwrap();
    assert_eq!(number("/clock") * number("/divider"), 90e6);
    assert!((number("/refresh") - 60.0).abs() <= 0.3);
    assert!(number("/horizontal/back_porch") <= 32.0 && number("/vertical/back_porch") <= 8.0);
    assert_eq!(number("/horizontal/sync") % 4.0, 0.0);
}

#[test]
fn no_mode_is_a_failure_that_names_the_rows() {
    let args = ["solve", "A050FTT04", "--clock", "5MHz", "--format", "json"];
    panelspec(&args[..4]).exits(1).prints("Frame rate is from 55 Hz to 70 Hz");
    let json = panelspec(&args).exits(1).json();
    assert_eq!(json["conflicts"][0]["conditions"][1]["row"], "timings.de.frame_rate");
}

#[test]
fn a_bad_option_is_refused() {
    let solve = |options: &str| {
        panelspec(&format!("solve A050FTT04 {options}").split(' ').collect::<Vec<_>>())
    };
    solve("--clock 9").refuses("give its unit: 9MHz");
    solve("--clock 9V").refuses("not a frequency");
    solve("--clock 9MHz --divider 4..2").refuses("the divider must run upwards");
    solve("--divider 2..4").refuses("--clock");
    solve("--align 0").refuses("the alignment must be");
    solve("--timing hv").refuses("unknown timing `hv`; choose from de");
}
