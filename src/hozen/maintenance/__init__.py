"""What repair and preventive maintenance achieve."""
