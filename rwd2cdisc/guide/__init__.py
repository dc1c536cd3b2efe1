"""The reviewer's guides: one structure, in English or Traditional Chinese, as PDF and as a Word document."""
