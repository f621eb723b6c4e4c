use panelspec::driver::{Instruction, Program};
use panelspec::st7789v::{Part, commands};

pub const START: Program<Part> = panelspec::program!(Part, [
    commands::Slpout,
    Instruction::wait_ms(5),
    commands::Colmod::new().with_dpi(commands::Dpi::N16Bits).with_dbi(commands::Dbi::X16),
    commands::Madctl::new()
        .with_my(commands::My::BottomToTop)
        .with_mx(commands::Mx::RightToLeft)
        .with_rgb(commands::Rgb::Bgr),
    commands::Vcoms::new().with_vcoms(panelspec::Volts::from_milli(1100)).unwrap(),
    commands::Caset::new().with_xs(40),
    commands::Porctrl::new()
        .with_bpa(11).unwrap()
        .with_fpa(11).unwrap()
        .with_psen(commands::Psen::On)
        .with_bpb(2).unwrap()
        .with_fpb(2).unwrap()
        .with_bpc(2).unwrap()
        .with_fpc(2).unwrap(),
    Instruction::raw(0x36, &[0x01]), // MADCTL
    Instruction::raw(0x80, &[0x01]), // undocumented
    commands::Dispon,
]);
