#define MY_H_TOTAL 525

static unsigned sent;
static void spi_send(unsigned word) { sent = word; }

#include "a050ftt04.h"

void leave_standby(void) {
    unsigned r5 = A050FTT04_R5_STB_SET(A050FTT04_R5_RESET, A050FTT04_R5_STB_CODE_RUN);
    spi_send(A050FTT04_WORD(A050FTT04_R5_ADDRESS, r5)); /* 0x0A5F */
}

#if MY_H_TOTAL < A050FTT04_DE_H_TOTAL_MIN_CLK
#error "the line is too short for the panel"
#endif

int main(void) {
    leave_standby();
    return sent != 0x0A5F;
}
