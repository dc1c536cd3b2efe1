"""Generated people and designs, their files in each format, and the study result that the manual promises for them."""
