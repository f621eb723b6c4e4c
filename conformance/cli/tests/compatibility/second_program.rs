//! A program written against the second release.

use std::convert::Infallible;

use panelspec::driver::{
    CommandBus, CommandDriver, CommandError, Instruction, NoPin, Program, SpiDcBus,
};
use panelspec::model::CommandModel;
use panelspec::{Celsius, Choice, Hertz, Verdict, Volts, program, st7789v};
use panelspec_codegen::AsPrinted;
use panelspec_conformance::{conditions, mode, solve, start_up};

use self::committed::kc16::commands::{Bank, Caset, Pump, Slpout, Step};
use self::committed::kc16::{self, KC16};
use crate::second_specs::stored;
use crate::support::{panelspec, panelspec_with_input};

/// Code that the second release generated from `frozen/specs/kc16.yaml`, and a user committed.
mod committed {
    include!("frozen/controller.rs");
}

const START: Program<KC16> = program!(KC16, [kc16::sequences::START]);
const TUNE: Program<KC16> = program!(
    KC16,
    after[START],
    [
        Bank::new().with_en(true),
        Pump::new().with_step(Step::Fast),
        Instruction::wait_us(10),
        Instruction::raw(0xFF, &[0x5A, 0x00]),
    ]
);

/// A bus of the user's own.
struct Recorder(Vec<u8>);

impl CommandBus for Recorder {
    type Error = Infallible;

    fn write(&mut self, command: &[u8], data: &[u8]) -> Result<(), Infallible> {
        self.0.extend(command);
        self.0.extend(data);
        Ok(())
    }
}

#[test]
fn typed_commands() {
    assert_eq!(Slpout.as_bytes(), [0x11]);
    assert_eq!(Caset::new().with_xs(3).as_bytes(), [0x2A, 0, 3]);
    assert_eq!(Caset::default().with_xe(9).as_bytes(), [0x2A, 0, 0, 0, 9]);
    assert_eq!(Pump::new().step(), Ok(Step::Slow));

    let vcoms = st7789v::commands::Vcoms::new().with_vcoms(Volts::from_milli(1_100));
    assert_eq!(vcoms.unwrap().as_bytes(), [0xBB, 0x28]);
}

#[test]
fn the_driver_plays_programs() {
    let model = CommandModel::new(&kc16::PANEL, Vec::new());
    let mut display = CommandDriver::new(Recorder(Vec::new()), NoPin, model.delay());
    display.play(&START).unwrap();
    display.play(&TUNE).unwrap();
    assert!(matches!(display.send(Pump::new()), Err(CommandError::WrongPage)));
    display.settle();
    let (bus, _, _) = display.release();
    assert_eq!(bus.0, [0x11, 0xFF, 0x5A, 0x01, 0xC0, 0x01, 0xFF, 0x5A, 0x00]);
}

#[test]
fn the_model_judges_a_driver() {
    let model = CommandModel::new(&kc16::PANEL, Vec::new());
    let bus = SpiDcBus { spi: model.spi(), dc: model.dc() };
    let mut display = CommandDriver::new(bus, NoPin, model.delay());
    display.play(&START).unwrap();
    model.assert_no_failures();

    display.send(Caset::new().with_xs(9).with_xe(3)).unwrap();
    let faults = model.faults();
    assert_eq!(faults.verdict(), Verdict::Fail);
    assert_eq!((faults[0].number, faults[0].source()), (Some(2), "3 Commands"));
}

#[test]
fn conditions_choose_a_row() {
    const HOT: &[Choice] = &[kc16::conditions::ta(Celsius::new(60))];
    assert!(kc16::electrical::VGH_COLD.check(Volts::new(12)).passed());
    assert_eq!(kc16::electrical::VGH_COLD.check_at(Volts::new(12), HOT).verdict, Verdict::Fail);

    let panel = stored("kv800.yaml");
    let file = mode::read(include_bytes!("frozen/product/board/fast.txt")).unwrap();
    for (condition, verdict) in [("VDD=1.8V", Verdict::Fail), ("VDD=3.3V", Verdict::Pass)] {
        let chosen = conditions::choose(panel, &[conditions::read(condition).unwrap()]).unwrap();
        assert_eq!(mode::check(chosen, &file, None).verdict(), verdict);
    }
}

#[test]
fn start_up_code() {
    let panel = &kc16::PANEL;
    let hasty = start_up::read(panel, b"command 0x11\ndelay 2\ncommand 0x2A 0 0 0 9\n").unwrap();
    assert_eq!(start_up::check(panel, &hasty).unwrap().verdict(), Verdict::Fail);

    let good = start_up::read(panel, b"command 0x11\ndelay 5\ncommand 0x2A 0 0 0 9\n").unwrap();
    let converted = start_up::convert(panel, &good, start_up::Target::EspLcd).unwrap();
    let again = start_up::read(panel, converted.text.as_bytes()).unwrap();
    assert_eq!(start_up::check(panel, &again).unwrap().verdict(), Verdict::Pass);

    assert_eq!(start_up::encode(panel, &["XS=3"]).unwrap().commands[0].bytes, [0x2A, 0, 3]);
}

#[test]
fn solving_for_a_panel() {
    let panel = stored("kv800.yaml");
    let mut request = solve::Request::default();
    request.clock = solve::Clock::Range(Hertz::from_mhz(30)..=Hertz::from_mhz(34));
    request.host.min_h_porch = Some(70);
    request.prefer = solve::Preference::Margin;
    let solution = solve::solve_for(panel, panel.timings, &request).unwrap();
    assert!(panel.timings[0].accepts(solution.mode));
    assert!(solution.mode.horizontal.front_porch >= 70);
}

const DATASHEET: &str = "3 DC Characteristics\n\
                         | Symbol | Min | Typ | Max | Unit |\n\
                         | VDD    | 3.0 | 3.3 | 3.6 | V    |\n";

#[test]
fn transcribing_verifying_and_updating() {
    let document = panelspec_datasheet::read(DATASHEET.as_bytes()).unwrap();
    let first = panelspec_datasheet::transcribe(&document, "kx1", panelspec::PANELS).unwrap();
    let spec = AsPrinted::parse("kx1.yaml", first.yaml.as_bytes()).unwrap();
    assert_eq!(panelspec_datasheet::verify(&spec, &document).verdict(), Verdict::Pass);

    let revised = panelspec_datasheet::read(DATASHEET.replace("3.6", "3.5").as_bytes()).unwrap();
    assert_eq!(panelspec_datasheet::verify(&spec, &revised).verdict(), Verdict::Fail);

    let update = panelspec_datasheet::update(&spec, &revised);
    let updated = AsPrinted::parse("kx1.yaml", update.yaml.as_bytes()).unwrap();
    let max = updated.panel().row("electrical.VDD").unwrap().max();
    assert_eq!(max, Some(Volts::from_milli(3_500).into()));
}

#[test]
fn the_command_line() {
    let spec = "conformance/cli/tests/compatibility/frozen/specs/kc16.yaml";
    let code = "command 0x11\ndelay 2\ncommand 0x2A 0 0 0 9\n";
    panelspec_with_input(&["check", "writes", spec, "-", "--at", "Ta=25°C"], code).exits(1);
    panelspec_with_input(&["convert", spec, "-", "--as", "mipi-dbi"], "command 0x11\ndelay 5\n")
        .exits(0)
        .prints("delay 5");
    panelspec_with_input(&["transcribe", "-"], DATASHEET).exits(0).prints("format: 1");
    assert_eq!(panelspec(&["encode", spec, "XS=3"]).stdout, "2A 00 03\n");
}
