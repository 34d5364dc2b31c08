"""The five papers, one module per section: data in, exhibits out."""
