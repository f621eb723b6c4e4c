//! What the judge makes of streams. The limits are the datasheets'.

use std::time::Duration;

use panelspec::Verdict::{self, Fail, Pass, Unknown, Warn};
use panelspec::model::{CommandFinding, CommandJudge, Control, Event};
use panelspec::tables::{ModuleController, ModuleRequirement, Role, Setting};
use panelspec::{Axis, Hertz, Mode, Panel, ili9341, ssd1306, st7701s, st7789v};

/// A judge, and all that it has found but the passes.
struct Run {
    judge: CommandJudge,
    found: Vec<CommandFinding>,
}

impl Run {
    fn on(panel: &'static Panel) -> Self {
        Self { judge: CommandJudge::new(panel), found: Vec::new() }
    }

    fn keep(mut self, call: impl FnOnce(&mut CommandJudge) -> &[CommandFinding]) -> Self {
        self.found.extend(call(&mut self.judge).iter().filter(|it| it.verdict != Pass));
        self
    }

    fn then(self, event: Event) -> Self {
        self.keep(|judge| judge.apply(event))
    }

    fn send(self, bytes: &[u8]) -> Self {
        let params: Vec<_> = bytes[1..].iter().copied().map(Some).collect();
        self.keep(|judge| judge.send(Some(bytes[0]), &params))
    }

    fn wait_ms(self, time: u64) -> Self {
        self.then(Event::Wait(Duration::from_millis(time)))
    }

    fn pulse(self, microseconds: u64) -> Self {
        self.then(Event::Assert(Control::Reset))
            .then(Event::Wait(Duration::from_micros(microseconds)))
            .then(Event::Release(Control::Reset))
    }

    fn verdicts(self) -> Vec<(Verdict, &'static str)> {
        let found = self.keep(CommandJudge::audit).found;
        found.iter().map(|it| (it.verdict, it.about.name())).collect()
    }

    fn sentence(self) -> String {
        let found = self.keep(CommandJudge::audit).found;
        assert_eq!(found.len(), 1, "{found:#?}");
        found[0].to_string()
    }
}

fn st7789v() -> Run {
    Run::on(&st7789v::PANEL)
}

const BK0: &[u8] = &[0xFF, 0x77, 0x01, 0x00, 0x00, 0x10];

#[test]
fn a_stream_with_no_reset_starts_with_no_wait_pending() {
    assert_eq!(st7789v().send(&[0x11]).wait_ms(5).send(&[0x3A, 0x55]).send(&[0x29]).verdicts(), []);
}

#[test]
fn a_missing_wait_is_blamed_on_the_first_command_only() {
    let run = st7789v().send(&[0x11]).wait_ms(4).send(&[0x21]).send(&[0x29]);
    assert_eq!(run.found[0].number, Some(2));
    assert_eq!(
        run.sentence(),
        "the next command comes 4 ms after SLPOUT, but the datasheet wants at least 5 ms \
         [9.1.12, page 184]"
    );
}

#[test]
fn the_wait_after_a_software_reset_depends_on_the_state_before_it() {
    let asleep = |panel| Run::on(panel).send(&[0x01]).wait_ms(20).send(&[0x11]).verdicts();
    let awake = |panel| {
        Run::on(panel).send(&[0x11]).wait_ms(120).send(&[0x01]).wait_ms(20).send(&[0x11]).verdicts()
    };
    assert_eq!(asleep(&st7789v::PANEL), [(Fail, "wait")]);
    assert_eq!(awake(&st7789v::PANEL), []);
    assert_eq!(asleep(&ili9341::PANEL), []);
    assert_eq!(awake(&ili9341::PANEL), [(Fail, "wait")]);
}

#[test]
fn the_reset_pulse_and_its_recovery_are_judged() {
    assert_eq!(st7789v().pulse(10).wait_ms(120).send(&[0x11]).verdicts(), []);
    assert_eq!(st7789v().pulse(9).wait_ms(120).send(&[0x11]).verdicts(), [(Fail, "wait")]);
    assert_eq!(st7789v().pulse(10).wait_ms(119).send(&[0x11]).verdicts(), [(Fail, "wait")]);
}

#[test]
fn a_command_during_a_reset_is_lost() {
    let run = st7789v().then(Event::Assert(Control::Reset)).send(&[0x36, 0x08]);
    assert_eq!(run.judge.code_of(Role::Bgr), Some(0));
    assert_eq!(run.verdicts(), [(Fail, "in_reset")]);
}

#[test]
fn an_uncertain_wait_is_unknown_only_if_it_straddles_the_limit() {
    let after = |wait| st7789v().send(&[0x11]).then(wait).send(&[0x29]).verdicts();
    let ms = Duration::from_millis;
    assert_eq!(after(Event::UNKNOWN_WAIT), [(Unknown, "wait")]);
    assert_eq!(after(Event::WaitBetween(ms(5), None)), []);
    assert_eq!(after(Event::WaitBetween(ms(4), Some(ms(6)))), [(Unknown, "wait")]);
    assert_eq!(after(Event::WaitBetween(ms(3), Some(ms(4)))), [(Fail, "wait")]);
    // One that came earlier has no bearing.
    let earlier = st7789v().then(Event::UNKNOWN_WAIT).send(&[0x11]).send(&[0x29]);
    assert_eq!(earlier.verdicts(), [(Fail, "wait")]);
}

#[test]
fn the_resolution_of_a_capture_does_not_add_up() {
    let after = |steps| {
        let mut run = st7789v().send(&[0x11]);
        run.judge.set_resolution(Duration::from_millis(1));
        (0..steps).fold(run, |run, _| run.wait_ms(1)).send(&[0x29]).verdicts()
    };
    assert_eq!(after(6), []);
    assert_eq!(after(5), [(Unknown, "wait")]);
    assert_eq!(after(3), [(Fail, "wait")]);
}

#[test]
fn a_wrong_count_fails_unless_it_is_only_zeros_that_change_nothing() {
    assert_eq!(
        st7789v().send(&[0x2A, 0x00, 0x00, 0xEF]).sentence(),
        "CASET takes 4 bytes of parameters, and gets 3 [9.1.20, page 198]"
    );
    for wrong in [&[0x3A][..], &[0x3A, 0x55, 0x29], &[0x2A, 0x00, 0x00, 0x00], &[0x37, 0x01]] {
        assert_eq!(st7789v().send(wrong).verdicts(), [(Fail, "byte_count")], "{wrong:02X?}");
    }
    assert_eq!(st7789v().send(&[0x29, 0x00]).verdicts(), [(Warn, "byte_count")]);
    assert_eq!(st7789v().send(&[0x37, 0x00]).verdicts(), [(Warn, "byte_count")]);
    let scrolled = st7789v().send(&[0x37, 0x00, 0x10]).send(&[0x37, 0x00]);
    assert_eq!(scrolled.verdicts(), [(Fail, "byte_count")]);
    assert_eq!(st7789v().send(&[0x2C, 1, 2, 3]).send(&[0x04, 0xFF, 0xFF]).verdicts(), []);
}

#[test]
fn what_is_forbidden_fails_and_what_is_left_out_warns() {
    let one = |bytes| st7789v().send(bytes).verdicts();
    assert_eq!(one(&[0x26, 0x03]), [(Fail, "forbidden_code")]);
    assert_eq!(one(&[0x2A, 0x00, 0x10, 0x00, 0x0F]), [(Fail, "relation")]);
    assert_eq!(one(&[0xDF, 0x5A, 0x68, 0x02, 0x01]), [(Fail, "fixed_bits")]);
    assert_eq!(one(&[0x3A, 0xD5]), [(Warn, "fixed_bits")]);
    assert_eq!(one(&[0x3A, 0x51]), [(Warn, "undefined_code")]);
    assert_eq!(one(&[0xEF, 0x03, 0x80]), [(Warn, "undocumented")]);
    assert_eq!(st7789v().then(Event::DataByte(Some(1))).verdicts(), [(Warn, "stray_data")]);
}

#[test]
fn unknown_bytes_are_unknown_and_so_is_what_rests_on_them() {
    let run = st7789v().keep(|judge| judge.send(Some(0x2A), &[None, None, Some(0), Some(1)]));
    assert_eq!(run.judge.code_of(Role::ColumnStart), None);
    assert_eq!(run.judge.code_of(Role::ColumnEnd), Some(1));
    assert_eq!(run.verdicts(), [(Unknown, "unknown_value")]);

    let table = st7789v().then(Event::CommandByte(Some(0xE0))).then(Event::UnknownData);
    assert_eq!(table.verdicts(), [(Unknown, "unknown_value")]);

    // The unknown command may have been SLPOUT.
    let run = st7789v().keep(|judge| judge.send(None, &[])).send(&[0x01]).wait_ms(5).send(&[0x11]);
    assert_eq!(run.verdicts(), [(Unknown, "unknown_command"), (Unknown, "wait")]);
}

#[test]
fn each_kind_of_reset_has_its_own_values() {
    let set = || st7789v().send(&[0x36, 0x08]);
    assert_eq!(set().send(&[0x01]).judge.code_of(Role::Bgr), Some(1));
    assert_eq!(set().pulse(10).judge.code_of(Role::Bgr), Some(0));
    assert_eq!(set().send(&[0x01]).judge.code_of(Role::ColumnEnd), None);
}

#[test]
fn an_opcode_means_what_its_page_says() {
    let lneset = [0xC0, 0x3B, 0x00];
    let run = Run::on(&st7701s::PANEL).send(BK0).send(&lneset);
    assert_eq!(run.judge.current().unwrap().command.unwrap().name, "LNESET");
    assert_eq!(run.verdicts(), []);
    assert_eq!(Run::on(&st7701s::PANEL).send(&lneset).verdicts(), [(Warn, "wrong_page")]);
    let reset = Run::on(&st7701s::PANEL).send(BK0).pulse(10).wait_ms(5).send(&lneset);
    assert_eq!(reset.verdicts(), [(Warn, "wrong_page")]);
}

#[test]
fn the_line_count_is_held_against_the_mode() {
    let lines = |active| {
        let across = Axis { active: 480, front_porch: 10, sync: 10, back_porch: 20 };
        let down = Axis { active, front_porch: 2, sync: 4, back_porch: 4 };
        let mode = Mode::progressive(Hertz::from_mhz(25), across, down);
        let run = Run::on(&st7701s::PANEL).send(BK0).send(&[0xC0, 0x3B, 0x00]);
        let found = run.keep(|judge| judge.hold_mode(mode)).found;
        Vec::from_iter(found.iter().filter(|it| it.verdict == Fail).map(ToString::to_string))
    };
    assert!(lines(480).is_empty());
    assert_eq!(
        lines(800),
        [
            "LNESET sets the active height at 480 lines, and the mode has 800 lines [12.3.2.6, page 268]"
        ]
    );
}

#[test]
fn parameters_may_be_sent_as_opcodes() {
    let flat = |bytes: &[u8]| {
        let run = Run::on(&ssd1306::PANEL);
        bytes.iter().fold(run, |run, &byte| run.then(Event::CommandByte(Some(byte))))
    };
    let good = flat(&[0xAE, 0xA8, 0x3F, 0x45, 0xAF]);
    assert_eq!(good.judge.code_of(Role::StartLine), Some(5));
    assert_eq!(good.judge.current().unwrap().number, 4);
    assert_eq!(good.verdicts(), []);
    assert_eq!(flat(&[0xA8, 0x05]).verdicts(), [(Fail, "forbidden_code")]);
    assert_eq!(flat(&[0xAE, 0xA8]).verdicts(), [(Fail, "byte_count")]);
    let scroll = [0x26, 0x00, 0x00, 0x00, 0x07, 0x00, 0xFF];
    assert_eq!(flat(&scroll).verdicts(), []);
    assert_eq!(flat(&[0x2F]).send(&scroll).verdicts(), [(Fail, "wrong_state")]);
}

/// A module of an ST7789V that needs BGR order and INVON.
fn module() -> &'static Panel {
    let commands = st7789v::PANEL.commands.unwrap();
    let (_, parameter, field) = commands.field_with(Role::Bgr).unwrap();
    let address = parameter.register.address;
    let bgr = Setting { field: "RGB", address, mask: field.mask(), bits: 0x08, ..Setting::BLANK };
    let required = vec![ModuleRequirement {
        settings: vec![bgr].leak(),
        command: Some(commands.named("INVON").unwrap().index),
        source: "4",
        ..ModuleRequirement::BLANK
    }];
    let part = &st7789v::PANEL;
    let controller =
        ModuleController { part, required: required.leak(), ..ModuleController::BLANK };
    Box::leak(Box::new(Panel { controller: Some(Box::leak(Box::new(controller))), ..Panel::BLANK }))
}

#[test]
fn a_module_gets_what_it_requires_since_the_last_reset() {
    let complete = || Run::on(module()).send(&[0x36, 0x08]).send(&[0x21]);
    assert_eq!(complete().verdicts(), []);
    assert_eq!(
        complete().pulse(10).verdicts(),
        [(Fail, "missing_setting"), (Fail, "missing_command")]
    );
    assert_eq!(complete().send(&[0x20]).verdicts(), [(Fail, "missing_command")]);
    assert_eq!(
        complete().send(&[0x36, 0x00]).sentence(),
        "the module needs MADCTL.RGB = 1, and it is 0 [4]"
    );
}
