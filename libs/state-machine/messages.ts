import { addTranslations } from '#validation';

const messages = {
  en: { invalid_transition: "can't happen in the state %{state}", refused_by: 'Refused by %{gate}' },
  de: { invalid_transition: 'ist im Zustand %{state} nicht möglich', refused_by: 'Abgelehnt von %{gate}' },
  fr: { invalid_transition: "est impossible dans l'état %{state}", refused_by: 'Refusé par %{gate}' },
  es: { invalid_transition: 'no es posible en el estado %{state}', refused_by: 'Rechazado por %{gate}' },
};

for (const [locale, own] of Object.entries(messages)) addTranslations(locale, { errors: { messages: own } });
