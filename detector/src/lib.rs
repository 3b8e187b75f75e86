//! FastTrack and other data race detectors behind the LARD event interface.
