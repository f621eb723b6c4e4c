use panelspec::driver::{Instruction, Program};
use panelspec::st7789v::{Part, commands};

pub const START: Program<Part> = panelspec::program!(Part, [
    commands::Slpout,
    Instruction::wait_ms(5),
]);
