//! The cost of reading, judging and printing start-up code, for a file of a driver's size and for
//! one ten times as long.

use std::hint::black_box;
use std::time::Instant;

use panelspec::st7789v::PANEL;
use panelspec_conformance::start_up;

const ROUNDS: u32 = 30;

/// A form's name, and what stands before, in and after its list of commands.
const FORMS: [[&str; 4]; 4] = [
    ["mipi-dbi text", "", "command 0xB2 0x0C 0x0C 0x00 0x33 0x33\ndelay 1\n", ""],
    ["Counted bytes", "u8 init[] = {\n", "0xB2, 0x85, 0x0C, 0x0C, 0x00, 0x33, 0x33, 1,\n", "};"],
    ["Rows", "row init[] = {\n", "{0xB2, (uint8_t[]){12, 12, 0, 0x33, 0x33}, 5, 1},\n", "};"],
    ["Calls", "void f() {\n", "mipi_dbi_command(dbi, 0xB2, 12, 12, 0, 51, 51); msleep(1);\n", "}"],
];

fn milliseconds(text: &str) -> f64 {
    let mut fastest = f64::INFINITY;
    for _ in 0..ROUNDS {
        let start = Instant::now();
        let code = start_up::read(&PANEL, black_box(text.as_bytes())).expect("the form is read");
        black_box(start_up::check(&PANEL, &code).expect("it takes commands").to_text());
        fastest = fastest.min(start.elapsed().as_secs_f64() * 1e3);
    }
    fastest
}

fn main() {
    println!("| Form | 100 commands | 1,000 commands | Ratio |\n|---|---|---|---|");
    for [name, head, command, tail] in FORMS {
        let short = milliseconds(&[head, &command.repeat(100), tail].concat());
        let long = milliseconds(&[head, &command.repeat(1_000), tail].concat());
        println!("| {name} | {short:.2} ms | {long:.2} ms | {:.1} |", long / short);
    }
}
