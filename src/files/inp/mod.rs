//! EPANET input files.
