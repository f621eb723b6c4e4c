//! A program written against the first release.

use panelspec::driver::{Driver, Setup};
use panelspec::model::Model;
use panelspec::{Axis, Hertz, Mode, Panel, Polarity, Verdict, Volts};
use panelspec::{a025bn02, a025cn05, a050ftt04, a201sn01, m255uw02};
use panelspec_codegen::Spec;
use panelspec_conformance::report::{Outcome, Strictness};
use panelspec_conformance::{capture, lab, mode, solve, wiring, writes};

/// Code that the first release generated and a user committed.
mod committed {
    include!("frozen/panels.rs");
}

const MODE: Mode = a050ftt04::timing::DE.require(Mode::progressive(
    Hertz::from_khz(9_000),
    Axis { active: 480, front_porch: 2, sync: 41, back_porch: 2 },
    Axis { active: 272, front_porch: 2, sync: 10, back_porch: 2 },
));

fn stored_panel() -> &'static Panel {
    Spec::parse("format-1.yaml", include_bytes!("frozen/format-1.yaml")).unwrap().panel()
}

#[test]
fn a_format_1_spec_opens_whole() {
    let panel = stored_panel();
    let serial = panel.serial.unwrap();
    assert_eq!(
        (panel.model, panel.revisions.len(), panel.connectors[0].pins.len()),
        ("A025BN02", 5, 40)
    );
    assert_eq!((panel.timings.len(), panel.grids.len(), panel.reliability.len()), (11, 7, 9));
    assert_eq!(
        (
            serial.registers.len(),
            serial.formats.len(),
            serial.sequences.len(),
            serial.variants.len()
        ),
        (20, 6, 7, 2)
    );
    assert_eq!(
        (panel.rows().count(), serial.fields().count(), panel.all_errata().count()),
        (214, 46, 34)
    );
    assert_eq!(serial.register_at(0x0E).unwrap().name, "R14");
    assert_eq!(panel.row("electrical.VDD").unwrap().max(), Some(Volts::from_milli(3_600).into()));
}

#[test]
fn committed_code_builds_and_judges() {
    use committed::kx2440::{Power, Sleep, electrical, timing};
    assert_eq!(Power::RESET.with_sleep(Sleep::Awake).to_word(), 0xA1_0011);
    assert_eq!(timing::DE.check(timing::DE.typical).verdict(), Verdict::Pass);
    assert!(!electrical::VIH.check(Volts::new(2), [Volts::new(3)]).passed());
}

#[test]
fn generated_names() {
    assert_eq!(a025cn05::R6::RESET.with_vcsl(a025cn05::Vcsl::V4_8).to_word(), 0xC004);
    assert_eq!(a025bn02::R1::default().vcom_dc(), Volts::from_milli(840));
    assert!(
        a201sn01::timing::HV.accepts(
            a201sn01::timing::HV.typical.with_sync(Polarity::Negative, Polarity::Negative)
        )
    );
    assert_eq!(m255uw02::timing::DE.check(MODE).worst().unwrap().verdict, Verdict::Fail);
    assert_eq!(m255uw02::power_sequence::T3.row().symbol, "T3");
    assert_eq!(
        panelspec::panel("a050ftt04").unwrap().connectors[0].pin(59),
        Some(&a050ftt04::pins::main::CLK)
    );
}

#[test]
fn the_driver_and_the_model() {
    const SETUP: Setup<a050ftt04::A050FTT04> = Setup::require(&a050ftt04::timing::DE, MODE);
    let model = Model::of::<a050ftt04::A050FTT04>().with_video(&a050ftt04::timing::DE, MODE);
    Driver::new(&model, &model, &SETUP).power_on().unwrap();
    model.assert_no_faults();
    assert_eq!(model.get::<a050ftt04::R5>().stb(), a050ftt04::Stb::Run);
}

#[test]
fn the_checks() {
    let panel = &a050ftt04::PANEL;
    let file = mode::read(b"Modeline \"a\" 5 480 482 523 525 272 274 284 286").unwrap();
    let report = mode::check(panel, &file, None);
    assert_eq!(
        (report.count(Verdict::Fail), report.outcome(Strictness::Normal)),
        (1, Outcome::Failed)
    );
    assert!(
        [report.to_text(), report.to_json(), report.to_html()]
            .iter()
            .all(|text| text.contains("Frame rate"))
    );

    let mut request = solve::Request::default();
    request.refresh = Some(Hertz::from_hz(60));
    assert!(
        a050ftt04::timing::DE.accepts(solve::solve(&a050ftt04::timing::DE, &request).unwrap().mode)
    );

    let words = writes::Writes::from_words(panel, &[0x0A1E, 0x0A5E, 0x0A5F]).unwrap();
    assert_eq!(writes::check(panel, &words).unwrap().verdict(), Verdict::Pass);
    assert_eq!(writes::encode(stored_panel(), &["STB=run"]).unwrap().words[0].word, 0x0557);

    let results = b"sample,parameter,value,unit\nA,VDD,3.7,V\n";
    assert_eq!(
        lab::check(panel, results, &lab::Options::default()).unwrap().verdict(),
        Verdict::Fail
    );
    assert!(wiring::check(panel, b"", &wiring::Options::default()).is_err());
    assert!(capture::check_stream(panel, &b""[..], &capture::Options::default()).is_err());
}

#[test]
fn the_command_line() {
    let status = |arguments: &[&str]| crate::support::panelspec(arguments).status;
    let check = |modeline| {
        status(&[
            "check",
            "mode",
            "a050ftt04",
            "--modeline",
            modeline,
            "--timing",
            "de",
            "--strict",
        ])
    };
    assert_eq!(
        ["9 480 482 523 525 272 274 284 286", "5 480 482 523 525 272 274 284 286", "9 480"]
            .map(check),
        [0, 1, 2]
    );
    assert_eq!(crate::support::panelspec(&["encode", "A025CN05", "DDL=-1"]).stdout, "8010\n");
}
