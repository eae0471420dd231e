# Model-written translation.

program-summary = Stega fram och tillbaka genom algoritmer, som i föreläsningarnas tabeller
error-prefix = fel: { $message }
note-prefix = obs: { $message }
error-unknown-command = okänt kommando ”{ $command }”
error-unknown-argument = ”{ $argument }” väntades inte här
error-invalid-value = ”{ $value }” är ogiltigt för { $option }
error-missing-value = { $option } kräver värde
error-missing-argument = { $argument } saknas
error-repeated-option = { $option } anges dubbelt
error-conflict = { $first } och { $second } kan inte kombineras
error-not-unicode = ett argument är inte giltig UTF-8; lägg texten i en fil och använd --file
error-unclosed-quote = ett citattecken avslutas inte i ”{ $line }”
cure-similar = menade du { $suggestion }?
cure-choices = välj bland { $choices }
cure-range = ange ett heltal från { $least } till { $most }
cure-number = ange ett heltal
cure-quote = sätt citattecken om text med blanksteg
cure-dash = indata som börjar med - står efter --
cure-commas = skilj listans element åt med komma, som i { $example }
error-input-with-random = { $argument } anger indata, men här slumpas de fram; stryk det
cure-help = --help visar vad som finns
error-cannot-write = kan inte skriva utdata: { $cause }
error-no-terminal = spelaren kräver en terminal ({ $cause }); skriv i stället ut med --format text
error-input-after-operation = ”{ $argument }” står efter --{ $option }, som tar ett argument; skilj flera åt med komma, som i
  --{ $option } a,b
notice-enough = en terminal får bara de första { $limit } MiB; använd --step för en tavla, --format json för resultatet eller --output för allt
