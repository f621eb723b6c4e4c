use panelspec::driver::Program;
use panelspec::program;
use panelspec::ssd1306::SSD1306;
use panelspec::ssd1306::commands::Multiplex;

const START: Program<SSD1306> =
    program!(SSD1306, [Multiplex::new().with_mux(5).unwrap()]);

fn main() {
    println!("{START:?}");
}
