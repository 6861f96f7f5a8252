//! Changes to a network's shape, templates and automatic layout.
