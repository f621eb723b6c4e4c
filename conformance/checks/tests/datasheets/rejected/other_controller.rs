use panelspec::driver::Program;
use panelspec::ili9341::commands::Dispon;
use panelspec::program;
use panelspec::st7789v::ST7789V;

const START: Program<ST7789V> =
    program!(ST7789V, [Dispon]);

fn main() {
    println!("{START:?}");
}
