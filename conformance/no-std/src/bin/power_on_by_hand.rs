//! The baseline of `power_on`: the same words and waits, written by hand.

#![cfg_attr(target_os = "none", no_std, no_main)]

use embedded_hal::{delay::DelayNs, spi::SpiDevice};
use panelspec_no_std::Board;

const GAP_NS: u32 = 400;
const FRAME_US: u32 = 17_727;

fn send(word: u16) -> Option<()> {
    Board.delay_ns(GAP_NS);
    Board.write(&word.to_be_bytes()).ok()
}

fn run() -> Option<()> {
    send(0x0516)?;
    send(0x040B)?;
    Board.delay_us(FRAME_US);
    send(0x0557)?;
    Board.delay_us(FRAME_US);
    Some(())
}

panelspec_no_std::main!(run);
