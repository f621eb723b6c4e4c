use panelspec::driver::Program;
use panelspec::program;
use panelspec::st7701s::ST7701S;
use panelspec::st7701s::commands::Lneset;

const START: Program<ST7701S> =
    program!(ST7701S, [Lneset::new()]);

fn main() {
    println!("{START:?}");
}
