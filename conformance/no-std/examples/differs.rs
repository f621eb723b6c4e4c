//! A control: it sends a word that depends on the machine, so the comparison must fail.

#![cfg_attr(target_os = "none", no_std, no_main)]

use embedded_hal::spi::SpiDevice;
use panelspec_no_std::Board;

fn run() -> Option<()> {
    Board.write(&[usize::BITS as u8]).ok()
}

panelspec_no_std::main!(run);
