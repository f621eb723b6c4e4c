use panelspec::driver::{Instruction, Program};
use panelspec::program;
use panelspec::st7701s::ST7701S;

const START: Program<ST7701S> =
    program!(ST7701S, [Instruction::raw(0xC0, &[0x3B, 0x00])]);

fn main() {
    println!("{START:?}");
}
