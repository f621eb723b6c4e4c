//! Start-up code, `convert` and `encode` for a command controller.

use std::convert::Infallible;

use panelspec::driver::{CommandBus, CommandDriver};
use panelspec::model::CommandModel;
use panelspec::st7789v::PANEL;

use crate::support::{panelspec, panelspec_with_input};

/// What `convert --as rust` writes for [`START`]. It is compiled here.
#[rustfmt::skip]
#[allow(unreachable_pub, reason = "it is written for a library")]
#[path = "converted.rs"]
mod converted;

const START: &str = "command 0x11\ndelay 5\ncommand 0x3A 0x55\ncommand 0x36 0xC8\n\
    command 0xBB 0x28\ncommand 0x2A 0 40 0 0xEF\ncommand 0xB2 0x0B 0x0B 1 0x22 0x22\n\
    command 0x36 0x01\ncommand 0x80 1\ncommand 0x29\n";

#[test]
fn the_rust_that_is_written_compiles_and_sends_the_same_bytes() {
    let run = panelspec_with_input(&["convert", "ST7789V", "-", "--as", "rust"], START).exits(0);
    assert_eq!(run.stdout, include_str!("converted.rs"));
    let model = CommandModel::new(&PANEL, Vec::new());
    let mut sent = String::new();
    let mut driver = CommandDriver::new(Recorder(&mut sent), model.reset(), model.delay());
    driver.play(&converted::START).unwrap();

    let as_text = |text: &str| {
        panelspec_with_input(&["convert", "ST7789V", "-", "--as", "mipi-dbi"], text).stdout
    };
    assert_eq!(as_text(&sent), as_text(&START.replace("delay 5", "")));
}

/// Writes each command as a line of mipi-dbi text.
struct Recorder<'a>(&'a mut String);

impl CommandBus for Recorder<'_> {
    type Error = Infallible;

    fn write(&mut self, command: &[u8], data: &[u8]) -> Result<(), Infallible> {
        let bytes = command.iter().chain(data).map(|byte| format!(" {byte}"));
        *self.0 += &format!("command{}\n", String::from_iter(bytes));
        Ok(())
    }
}

#[test]
fn the_exit_status_follows_the_verdict() {
    let check = |more: &[&str], text: &str| {
        panelspec_with_input(&[&["check", "writes", "ST7789V", "-"], more].concat(), text)
    };
    check(&[], START).exits(0).prints("Line 5: BB 28 is VCOMS");
    check(&["--strict"], START).exits(1);
    check(&[], &START.replace("delay 5", "delay 4")).exits(1).prints("at least 5 ms");
    check(&["--sequence", "b"], "void a() { writecommand(0x21); }").refuses("unknown sequence `b`");
    check(&["--layout", "bytes"], START).refuses("for panels that take words");
    panelspec(&["convert", "A050FTT04", "Cargo.toml", "--as", "rust"]).refuses("takes no commands");
}

#[test]
fn encode_gives_each_command() {
    let json = panelspec(&["encode", "ST7789V", "VCOMS=1.1V", "--format", "json"]).exits(0).json();
    assert_eq!(json["commands"][0]["bytes"], serde_json::json!([0xBB, 0x28]));
    assert_eq!(json["commands"][0]["fields"][0]["meaning"], "1.1 V");
}
