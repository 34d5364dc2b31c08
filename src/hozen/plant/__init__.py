"""The assessment of a user's plant: records in, exhibits out."""
