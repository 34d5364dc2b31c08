"""Text and drawn exhibits in; a Quarto project, and from it HTML and PDF, out."""
