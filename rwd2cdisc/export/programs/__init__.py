"""The programs that rebuild the ADaM datasets from the submitted SDTM."""
