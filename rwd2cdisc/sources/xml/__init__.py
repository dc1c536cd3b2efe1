"""C-CDA, NAACCR XML and Apple Health, each read straight into the intermediary model."""
