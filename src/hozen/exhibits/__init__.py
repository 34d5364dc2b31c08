"""What an exhibit is: its declaration, and how its CSV becomes a table or a picture."""
