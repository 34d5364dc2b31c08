"""Shimazaki, Kajikawa and Shi (2016): maintenance of spacecraft test facilities."""
