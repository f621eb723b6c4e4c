static void ltdc_init(void)
{
    hltdc.Init.DEPolarity = LTDC_DEPOLARITY_AL;
    hltdc.Init.HorizontalSync = 9;
    hltdc.Init.VerticalSync = 3;
    hltdc.Init.AccumulatedHBP = 29;
    hltdc.Init.AccumulatedVBP = 11;
    hltdc.Init.AccumulatedActiveW = 509;
    hltdc.Init.AccumulatedActiveH = 283;
    hltdc.Init.TotalWidth = 519;
    hltdc.Init.TotalHeigh = 287;
}
