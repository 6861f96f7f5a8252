//! Seeded questions, and the marking of a student's working.
