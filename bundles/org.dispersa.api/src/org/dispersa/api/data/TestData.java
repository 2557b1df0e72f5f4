package org.dispersa.api.data;

/** What a source finds: FRFs, or time records that a spectral processor turns into spectra. */
public sealed interface TestData permits Measurement, Records {}
