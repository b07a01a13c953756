"""From the words of a mention to the value that the worksheet writes."""
