// Wakes an A050FTT04 over its serial interface, sends it two frames, and dumps its pins to
// lcd.vcd. `+fault=NAME` injects short_line, late_data, wrong_polarity, short_frame or missing_gap.
`timescale 1ns / 1ns

module testbench;
    localparam HALF_CLOCK = 52;  // 9.615 MHz
    localparam HALF_SCL = 500;

    reg [8*16:1] fault;
    reg clk = 0, reset = 1;
    reg csb = 1, scl = 0, sda = 0;
    integer frame = 0;

    always #HALF_CLOCK clk = !clk;

    wire de;
    wire [5:0] red, green, blue;
    wire end_line = fault == "short_line" && frame == 2 && source.y == 99 && source.x == 519;
    timing_generator source (clk, reset, end_line, de, red, green, blue);

    always @(posedge de) if (source.y == 0) frame = frame + 1;

    // The board. Late data arrives 2 ns before the clock.
    reg [17:0] rgb;
    always @(red, green, blue) rgb <= #(fault == "late_data" ? HALF_CLOCK - 2 : 0) {red, green, blue};

    panel lcd (
        clk, de ^ (fault == "wrong_polarity"), csb, scl, sda,
        rgb[17], rgb[16], rgb[15], rgb[14], rgb[13], rgb[12],
        rgb[11], rgb[10], rgb[9], rgb[8], rgb[7], rgb[6],
        rgb[5], rgb[4], rgb[3], rgb[2], rgb[1], rgb[0]
    );

    task write(input [6:0] address, input [7:0] value, input integer bits);
        reg [15:0] word;
        begin
            word = {address, 1'b0, value};
            csb  = 0;
            repeat (bits) begin
                {sda, word} = {word, 1'b0};
                #HALF_SCL scl = 1;
                #HALF_SCL scl = 0;
            end
            #HALF_SCL csb = 1;
        end
    endtask

    initial begin
        if (!$value$plusargs("fault=%s", fault)) fault = "none";
        $dumpfile("lcd.vcd");
        $dumpvars(1, lcd);
        #1000 write(3, 8'h48, fault == "short_frame" ? 15 : 16);  // Brightness +8
        #(fault == "missing_gap" ? 200 : 450_000) write(5, 8'h5F, 16);  // Leave standby
        @(posedge clk) reset = 0;
        wait (frame == 3);
        #10_000 $finish;
    end
endmodule

// Only the pins, each a single bit, as a logic analyser would see them.
module panel (
    input CLK, DEN, CSB, SCL, SDA,
    input R7, R6, R5, R4, R3, R2,
    input G7, G6, G5, G4, G3, G2,
    input B7, B6, B5, B4, B3, B2
);
endmodule
