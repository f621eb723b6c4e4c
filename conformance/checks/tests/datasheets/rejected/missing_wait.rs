use panelspec::driver::Program;
use panelspec::program;
use panelspec::st7789v::ST7789V;
use panelspec::st7789v::commands::{Dispon, Slpout};

const START: Program<ST7789V> =
    program!(ST7789V, [Slpout, Dispon]);

fn main() {
    println!("{START:?}");
}
