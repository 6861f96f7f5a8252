//! Turns opened files into projects, and projects into EPANET networks.
