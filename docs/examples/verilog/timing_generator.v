// Data enable and a test pattern for a 480 x 272 panel that samples on the rising edge.
// Outputs change on the falling edge, which leaves half a clock each for setup and hold.
`timescale 1ns / 1ns

module timing_generator #(
    parameter H_ACTIVE = 480,
    parameter H_TOTAL  = 550,
    parameter V_ACTIVE = 272,
    parameter V_TOTAL  = 288
) (
    input            clk,
    input            reset,
    input            end_line,  // Ends the line early. Tie it low; the testbench injects a fault here.
    output reg       de,
    output reg [5:0] red,
    output reg [5:0] green,
    output reg [5:0] blue
);
    reg [9:0] x;
    reg [8:0] y;

    wire active = x < H_ACTIVE && y < V_ACTIVE;

    always @(negedge clk) begin
        if (reset) begin
            x <= 0;
            y <= V_TOTAL - 2;
            {de, red, green, blue} <= 0;
        end else begin
            if (x == H_TOTAL - 1 || end_line) begin
                x <= 0;
                y <= y == V_TOTAL - 1 ? 0 : y + 1;
            end else begin
                x <= x + 1;
            end
            de    <= active;
            red   <= active ? x[8:3] : 0;
            green <= active ? y[8:3] : 0;
            blue  <= active && x[5] != y[5] ? 6'h3F : 0;
        end
    end
endmodule
