/* RGB to CMYK through a 17-node device link, on lcms2's optimised path for packed 8-bit pixels. */
#include <lcms2.h>

#include "peer.h"

static const cmsUInt16Number table[] = {
#include "tables.h"
};

static cmsUInt8Number rgb[PIXELS][3], cmyk[PIXELS][OUTPUTS];
static cmsHTRANSFORM transform;

static void prepare(void) {
  cmsPipeline *steps = cmsPipelineAlloc(NULL, 3, OUTPUTS);
  cmsPipelineInsertStage(steps, cmsAT_END, cmsStageAllocToneCurves(NULL, 3, NULL));
  cmsPipelineInsertStage(steps, cmsAT_END, cmsStageAllocCLut16bit(NULL, 17, 3, OUTPUTS, table));
  cmsPipelineInsertStage(steps, cmsAT_END, cmsStageAllocToneCurves(NULL, OUTPUTS, NULL));
  cmsHPROFILE link = cmsCreateProfilePlaceholder(NULL);
  cmsSetProfileVersion(link, 4.3);
  cmsSetDeviceClass(link, cmsSigLinkClass);
  cmsSetColorSpace(link, cmsSigRgbData);
  cmsSetPCS(link, cmsSigCmykData);
  cmsWriteTag(link, cmsSigAToB0Tag, steps);
  transform = cmsCreateTransform(link, TYPE_RGB_8, NULL, TYPE_CMYK_8, INTENT_PERCEPTUAL,
                                 cmsFLAGS_NOCACHE | cmsFLAGS_NOWHITEONWHITEFIXUP | cmsFLAGS_GRIDPOINTS(17));
  if (!transform) exit(2);
  for (int i = 0; i < PIXELS; i++) {
    for (int channel = 0; channel < 3; channel++) rgb[i][channel] = (cmsUInt8Number)in[channel][i];
  }
}

static void convert(void) { cmsDoTransform(transform, rgb, cmyk, PIXELS); }

static void finish(void) {
  for (int i = 0; i < PIXELS; i++) {
    for (int channel = 0; channel < OUTPUTS; channel++) out[channel][i] = cmyk[i][channel];
  }
}
