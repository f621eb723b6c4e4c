//! Pixel arithmetic and byte streams, from the tables of a panel.
